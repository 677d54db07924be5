<!-- Every call that is running, wherever its tile may be: a click turns the talk key to it. -->
<script lang="ts">
  import { AudioLines, Phone } from "lucide";
  import { firstClick } from "../controls/first-click";
  import Icon from "../controls/Icon.svelte";
  import { destinationOf, isPrivate, sourceOf } from "../live/calls";
  import { useDesk } from "../shell/desk.svelte";

  const { picture, switchboard, signals } = useDesk();
  const { running } = $derived(switchboard);
</script>

<div class="row grow air">
  <ul class="row" aria-label="On the air">
    {#each running as call (call.id)}
      {@const source = sourceOf(call, picture)}
      {@const destination = destinationOf(call, picture)}
      <li
        class="row"
        class:on={switchboard.isOn(call)}
        class:distress={call.distress || call.remote}
      >
        <button
          class="row call"
          title="Switch to {source} {destination}"
          onclick={() => switchboard.switchTo(call)}
        >
          <Icon of={isPrivate(call) ? Phone : AudioLines} size={14} />
          <span class="clip"><strong>{source}</strong> {destination}</span>
        </button>
        <button
          class="cut"
          aria-label="Cut {source}"
          title="Take the floor away from {source}"
          onclick={firstClick(() => signals.cut(call))}
        >
          Cut
        </button>
      </li>
    {/each}
  </ul>
  {#if running.length > 0}
    <kbd class="dim" title="N switches to the next call">N</kbd>
  {:else}
    <span class="dim clip">Nobody else is on the air</span>
  {/if}
</div>

<style>
  .air {
    gap: 6px;
    padding-left: 2px;
  }

  ul {
    gap: 6px;
    overflow-x: auto;
    scrollbar-width: none;
  }

  li {
    min-width: 116px;
    height: var(--control);
    align-items: stretch;
    gap: 0;
    border: 1px solid transparent;
    border-radius: var(--radius);
    background: var(--good-wash);
  }

  li.distress {
    --good: var(--bad);
    --good-wash: var(--bad-wash);
  }

  li.on {
    border-color: var(--good);
  }

  button {
    padding: 0 7px;
    outline-offset: -2px;
  }

  .call {
    flex: auto;
    gap: 5px;
    color: var(--text-soft);
  }

  .call :global(svg),
  strong {
    color: var(--good);
  }

  .cut {
    flex: none;
    border-left: 1px solid var(--panel);
    color: var(--text-soft);
  }

  .cut:hover {
    color: var(--bad);
  }
</style>
