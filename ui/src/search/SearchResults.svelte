<!-- What the search has found. It opens below the alarms, and so can never cover one. -->
<script lang="ts">
  import Icon from "../controls/Icon.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { RESULT_LIST, SEARCH_BOX } from "./search.svelte";

  const { search } = useDesk();
  const { answers, online } = $derived(search.lookup);
  const leftPx =
    document.getElementById(SEARCH_BOX)?.parentElement?.offsetLeft ?? 0;

  const reveal = (row: Element) => row.scrollIntoView({ block: "nearest" });
</script>

<!-- The box keeps the keyboard, or the list would shut before the click. -->
<div
  class="floating results"
  style:--left="{leftPx}px"
  role="presentation"
  onmousedown={(event) => event.preventDefault()}
>
  <div
    id={RESULT_LIST}
    role="listbox"
    aria-label="Results"
    tabindex="-1"
    aria-busy={answers.awaited > 0}
  >
    {#each search.results as result, index (result.id)}
      {@const active = result === search.active}
      <button
        id="{RESULT_LIST}-{index}"
        class="list-row"
        role="option"
        tabindex="-1"
        aria-selected={active}
        onclick={() => search.take(result)}
        {@attach active && reveal}
      >
        <Icon of={result.icon} />
        <strong class="clip">{result.label}</strong>
        <span class="grow clip small dim">{result.detail}</span>
        <span class="small dim">{result.kind}</span>
      </button>
    {/each}
  </div>
  {#each answers.problems as detail (detail)}<ProblemNote {detail} />{/each}
  <p class="row small dim">
    <span class="grow" role="status">
      {#if answers.awaited > 0}
        Searching…
      {:else if answers.addresses}
        {answers.addresses.length === 0 ? "No address was found." : ""}
        {online?.attribution}
      {:else if search.results.length === 0}
        Nothing matches.
      {/if}
    </span>
    <span class="row"><kbd>Esc</kbd> gives Space back to the radio</span>
  </p>
</div>

<style>
  .results {
    --width: 560px;

    position: absolute;
    z-index: var(--above-map);
    top: var(--space-1);
    left: min(var(--left), 100% - var(--width) - var(--space-2));
    display: flex;
    width: var(--width);
    max-height: min(440px, 100% - var(--space-2));
    flex-direction: column;
    padding: var(--space-1);
    border-color: var(--line-strong);
  }

  [role="listbox"] {
    overflow-y: auto;
  }

  button {
    width: 100%;
    height: 34px;
    border-radius: var(--radius-s);
    text-align: left;
  }

  p {
    padding: 6px var(--space-3) var(--space-1);
  }
</style>
