<!-- The frame of the card that floats over the map while members are selected, with its own talk key. -->
<script lang="ts">
  import { Ellipsis, MessageSquare, Mic, X } from "lucide";
  import type { Snippet } from "svelte";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import { below } from "../controls/menu";
  import { useDesk } from "../shell/desk.svelte";
  import { holdToTalk } from "../talk/keying";

  interface Props {
    label: string;
    testid: string;
    header: Snippet;
    children: Snippet;
    actions?: Snippet;
  }

  let { label, testid, header, children, actions }: Props = $props();
  const desk = useDesk();
  const { selection, talk, sound } = desk;
  const to = $derived(talk.aim && "members" in talk.aim ? talk.aim : null);
  const live = $derived(
    talk.state.state === "talking" && talk.keyed && "members" in talk.keyed,
  );
</script>

<section class="floating stack" aria-label={label} data-testid={testid}>
  <header>
    {@render header()}
    <IconButton
      icon={X}
      label="Clear the selection"
      onclick={() => selection.clear()}
    />
  </header>
  <div class="stack middle">{@render children()}</div>
  <div class="row">
    {#if to}
      <button
        class="button grow key"
        class:live
        title="{sound.settings.latch ? 'Press' : 'Hold'} to talk"
        {@attach holdToTalk(talk)}
      >
        <Icon of={Mic} />{live ? "Talking" : "Talk"}
      </button>
      <IconButton
        icon={MessageSquare}
        label="Send a message"
        class="button square"
        onclick={() => desk.writeTo(to)}
      />
    {/if}
    {@render actions?.()}
    <IconButton
      id="selection-actions"
      icon={Ellipsis}
      label="Actions"
      title="Actions (A)"
      class="button square"
      aria-haspopup="menu"
      onclick={({ currentTarget }) =>
        (desk.actions.menu = {
          members: [...selection.ids],
          at: below(currentTarget),
        })}
    />
  </div>
</section>

<style>
  section {
    flex: none;
    width: 288px;
    max-height: 100%;
    overflow-y: auto;
    gap: 9px;
    padding: var(--space-3);
  }

  /* On a short map this scrolls, and the name and the talk key stay. */
  .middle {
    min-height: 0;
    gap: inherit;
    overflow-y: auto;
  }

  .middle:not(:has(:global(*))) {
    display: none;
  }

  .middle > :global(*) {
    flex: none;
  }

  header {
    display: flex;
    gap: 10px;
  }

  header :global(.icon-button) {
    margin: -6px -6px 0 -10px;
  }

  .button.key {
    border-color: var(--accent);
    background: var(--accent-wash);
    color: var(--accent-bright);
    touch-action: none;
  }

  .button.key.live:enabled {
    border-color: var(--good);
    background: var(--good);
    color: var(--ink);
  }
</style>
