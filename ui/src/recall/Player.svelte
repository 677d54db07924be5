<!-- The call that is loaded, and the controls that play it and step to its neighbours. -->
<script lang="ts">
  import {
    MapPin,
    Pause,
    Play,
    RotateCcw,
    SkipBack,
    SkipForward,
  } from "lucide";
  import type { Recording } from "../api/generated/api";
  import IconButton from "../controls/IconButton.svelte";
  import { destinationOf, sourceOf } from "../live/calls";
  import { formatLength, formatTimeOfDay } from "../live/time";
  import { useDesk } from "../shell/desk.svelte";

  let { call }: { call: Recording } = $props();
  const { recall, picture, steering } = useDesk();
  const { earlier, later, playing, positionMs } = $derived(recall);
  const share = $derived(Math.min(1, positionMs / call.duration_ms || 0));
</script>

<div class="stack player" data-testid="player" data-playing={playing}>
  <p class="row">
    <span class="clip grow">
      <strong>{sourceOf(call, picture)}</strong>
      <span class="small dim">{destinationOf(call, picture)}</span>
    </span>
    <time class="small dim figures" datetime={call.start}>
      {formatTimeOfDay(call.start)}
    </time>
  </p>
  <div class="track"><div style:width="{share * 100}%"></div></div>
  <div class="row transport">
    <IconButton
      icon={SkipBack}
      label="Previous call"
      disabled={!earlier}
      onclick={() => earlier && recall.play(earlier)}
    />
    <IconButton
      icon={RotateCcw}
      label="Back to the start"
      onclick={() => recall.play(call)}
    />
    <IconButton
      icon={playing ? Pause : Play}
      label={playing ? "Pause" : "Play"}
      class="icon-button main"
      onclick={() => (playing ? recall.pause() : recall.play(call, positionMs))}
    />
    <IconButton
      icon={SkipForward}
      label="Next call"
      disabled={!later}
      onclick={() => later && recall.play(later)}
    />
    <span class="grow small dim figures clock">
      {formatLength(positionMs)} / {formatLength(call.duration_ms)}
    </span>
    <IconButton
      icon={MapPin}
      label={call.place ? "Show where it was spoken" : "No position is known"}
      disabled={!call.place}
      onclick={() => steering.revealPoint(call.place)}
    />
  </div>
</div>

<style>
  .player {
    gap: 6px;
    margin: 0 var(--space-2) var(--space-2);
    padding: var(--space-2) 10px var(--space-1);
    border-radius: var(--radius);
    background: var(--raised);
  }

  .track {
    height: 4px;
    overflow: hidden;
    border-radius: 2px;
    background: var(--line-strong);
  }

  .track div {
    height: 100%;
    background: var(--accent);
  }

  .transport {
    gap: 2px;
    margin: 0 -6px;
  }

  .transport :global(.main) {
    color: var(--accent-bright);
  }

  .clock {
    text-align: right;
  }
</style>
