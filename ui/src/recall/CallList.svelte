<!-- The recent transmissions, newest first. A click plays one. -->
<script lang="ts">
  import { AudioLines, Play, VolumeOff } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import { destinationOf, sourceOf } from "../live/calls";
  import { formatLength, formatTimeOfDay } from "../live/time";
  import { useDesk } from "../shell/desk.svelte";

  const { recall, picture } = useDesk();
</script>

<div class="scroller">
  <ol aria-label="Recent calls">
    {#each recall.recent ?? [] as call (call.id)}
      {@const current = call.id === recall.current?.id}
      {@const playable = call.audible ? Play : VolumeOff}
      <li>
        <button
          class="list-row"
          aria-current={current}
          title={call.audible ? null : "There is no sound that you may hear"}
          disabled={!call.audible}
          onclick={() => recall.play(call)}
        >
          <span class={["row", current ? "accent" : "dim"]}>
            <Icon
              of={current && recall.playing ? AudioLines : playable}
              size={14}
            />
          </span>
          <span class="lines grow">
            <span class="row">
              <strong class="clip">{sourceOf(call, picture)}</strong>
              {#if recall.missed.some(({ id }) => id === call.id)}
                <span class="badge">Missed</span>
              {/if}
            </span>
            <span class="clip small dim">{destinationOf(call, picture)}</span>
          </span>
          <span class="lines small figures dim when">
            <time datetime={call.start}>{formatTimeOfDay(call.start)}</time>
            {#if call.ended}
              {formatLength(call.duration_ms)}
            {:else}
              <span class="good">On the air</span>
            {/if}
          </span>
        </button>
      </li>
    {/each}
  </ol>
  {#if recall.recent?.length === 0}
    <p class="dim">No calls yet.</p>
  {:else if recall.hasOlder}
    <button class="accent small more" onclick={() => recall.showOlder()}>
      Show older calls
    </button>
  {/if}
</div>

<style>
  .scroller {
    flex: 1;
    min-height: 0;
    overflow-y: auto;
  }

  .list-row {
    width: 100%;
    height: 40px;
  }

  .list-row:disabled {
    color: var(--text-dim);
  }

  .when {
    flex: none;
    text-align: right;
  }

  p,
  .more {
    width: 100%;
    padding: var(--space-3);
    text-align: center;
  }
</style>
