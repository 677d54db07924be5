<!-- All that must stay in sight whatever else is open: each distress, and a microphone or camera asked of this member. -->
<script lang="ts">
  import { VolumeX } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import OwnOpening from "../remote/OwnOpening.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import AlertRow from "./AlertRow.svelte";

  const { picture, sound } = useDesk();
  const alerts = $derived([...picture.alerts.values()]);
  const unanswered = $derived(
    alerts.filter(({ acknowledged }) => !acknowledged),
  );
  const mute = $derived(
    sound.silenced || sound.inUse?.speaker.state === "missing",
  );
  let list = $state<HTMLElement>();
  let rowsPx = $state(0);
  let roomPx = $state(0);

  const overflows = $derived(rowsPx > roomPx + 1);

  // A new one is last, so that no button moves under the pointer, and so may be out of sight.
  const newest = $derived(unanswered.at(-1)?.id);
  let announced: string | undefined;
  $effect(() => {
    if (!newest || !list || newest === announced) return;
    const isNew = newest === alerts.at(-1)?.id;
    announced = newest;
    if (isNew) list.scrollTop = list.scrollHeight;
  });
</script>

{#if picture.me}
  <OwnOpening me={picture.me} />
  {#if alerts.length > 0}
    <section aria-label="Distress">
      <div class="room" bind:this={list} bind:clientHeight={roomPx}>
        <div bind:clientHeight={rowsPx}>
          {#each alerts as alert (alert.id)}
            <AlertRow {alert} />
          {/each}
        </div>
      </div>
      {#if alerts.length > 1}
        <p class="row small tally">
          <strong class="figures">
            {alerts.length} in distress, {unanswered.length} not acknowledged
          </strong>
          <span class="grow clip">
            {alerts.map(({ callsign }) => callsign).join(", ")}
          </span>
          {#if overflows}<strong class="figures">
              Scroll for the rest
            </strong>{/if}
        </p>
      {/if}
      {#if mute && alerts.some(({ ringing }) => ringing)}
        <p class="row mute" role="alert">
          <Icon of={VolumeX} />
          <strong>The alarm cannot sound.</strong>
          {sound.silenced
            ? "Click anywhere to let it."
            : "There is no speaker."}
        </p>
      {/if}
    </section>
  {/if}
{/if}

<style>
  .room {
    max-height: max(156px, 26vh);
    overflow-y: auto;
    background: var(--alarm);
  }

  p {
    padding: 3px 14px;
  }

  .tally {
    background: var(--alarm-deep);
  }

  .mute {
    background: var(--warn);
    color: var(--ink);
  }
</style>
