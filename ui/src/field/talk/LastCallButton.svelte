<!-- Plays the last call again, or those that were missed. -->
<script lang="ts">
  import { Play, Square } from "lucide";
  import Icon from "../../controls/Icon.svelte";
  import { formatTimeOfDay } from "../../live/time";
  import { useField } from "../field.svelte";

  const { lastCall, handset, picture } = useField();
  const call = $derived(lastCall.offered);
  const missed = $derived(handset.replaying ? 0 : lastCall.missed.length);
</script>

<button
  class="button"
  class:warn={missed > 0}
  disabled={!call}
  onclick={() => lastCall.toggle()}
>
  <Icon of={handset.replaying ? Square : Play} size={17} />
  <span class="unseen">{handset.replaying ? "Stop" : "Replay"}</span>
  {#if call}
    <span class="clip grow">
      {#if missed > 0}{missed} missed ·{/if}
      {picture.callsignOf(call.member)} · {Math.max(
        1,
        Math.round(call.duration_ms / 1000),
      )} s
    </span>
    <time class="small dim figures" datetime={call.start}>
      {formatTimeOfDay(call.start).slice(0, 5)}
    </time>
  {:else}
    <span class="grow">No calls yet</span>
  {/if}
</button>

<style>
  button {
    position: relative;
    width: 100%;
    height: 100%;
    padding: 0 13px;
    font-weight: 400;
    text-align: left;
  }
</style>
