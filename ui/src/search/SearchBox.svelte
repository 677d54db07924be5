<!-- The one search box. While it has the keyboard, Space types and does not talk. -->
<script lang="ts">
  import { Search as SearchIcon } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { RESULT_LIST, SEARCH_BOX } from "./search.svelte";

  const { search } = useDesk();
  const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };
  const index = $derived(
    search.results.findIndex((row) => row === search.active),
  );

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }) {
    if (event.isComposing) return;
    const step = STEPS[event.key];
    if (step) search.step(step);
    else if (event.key === "Enter" && !event.repeat) void search.enter();
    else if (event.key === "Escape") event.currentTarget.blur();
    else return;
    event.preventDefault();
  }

  /** A visit to another window, to copy the rest of a coordinate, leaves the text. */
  function onblur({ currentTarget }: FocusEvent) {
    if (document.activeElement !== currentTarget) search.end();
  }
</script>

<label class="row input" class:open={search.open}>
  <Icon of={SearchIcon} size={15} />
  <input
    id={SEARCH_BOX}
    class="clip"
    role="combobox"
    aria-label="Search"
    aria-keyshortcuts="Control+K"
    aria-autocomplete="list"
    aria-controls={RESULT_LIST}
    aria-expanded={search.open}
    aria-activedescendant={index < 0 ? undefined : `${RESULT_LIST}-${index}`}
    placeholder="Unit, place, coordinate or command"
    autocomplete="off"
    spellcheck="false"
    bind:value={() => search.text, (text) => search.type(text)}
    onfocus={() => search.begin()}
    {onblur}
    {onkeydown}
  />
  <kbd aria-hidden="true">{search.open ? "Esc" : "Ctrl K"}</kbd>
</label>

<style>
  label {
    flex: 0 100000 340px;
    min-width: 104px;
    overflow: hidden;
    color: var(--text-dim);
    container-type: inline-size;
    cursor: text;
  }

  .open {
    min-width: 220px;
    border-color: var(--accent);
  }

  input {
    flex: 1;
    height: 100%;
    padding: 0;
    border: 0;
    background: none;
    color: var(--text);
    outline: none;
  }

  input::placeholder {
    color: var(--text-dim);
  }

  @media (max-width: 1200px) {
    label {
      min-width: 36px;
    }
  }

  @container (max-width: 150px) {
    kbd {
      display: none;
    }
  }
</style>
