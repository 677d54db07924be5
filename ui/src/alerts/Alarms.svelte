<!-- All that must stay in sight whatever else is open: each distress, and a check, check-in, microphone or camera asked of this member. -->
<script lang="ts">
  import { VolumeX } from "lucide";
  import CheckPrompt from "../checks/CheckPrompt.svelte";
  import Icon from "../controls/Icon.svelte";
  import CheckInPrompt from "../incidents/CheckInPrompt.svelte";
  import OwnOpening from "../remote/OwnOpening.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import AlertRow from "./AlertRow.svelte";

  const { picture, sound } = useDesk();
  const alerts = $derived([...picture.alerts.values()]);
  const unanswered = $derived(
    alerts.filter(({ acknowledged }) => !acknowledged),
  );
  const mute = $derived(
    sound.silenced || sound.inUse?.speaker?.state === "missing",
  );
  let rows = $state<HTMLElement>();
  let rowsPx = $state(0);
  let roomPx = $state(0);

  const overflows = $derived(rowsPx > roomPx + 1);

  // The list never scrolls by itself: that would hide the first, and move buttons under the pointer.
  const reveal = (index: number) =>
    rows?.children[index]?.scrollIntoView({ block: "nearest" });
</script>

{#if picture.me}
  <OwnOpening me={picture.me} />
  {#if alerts.length > 0}
    <section aria-label="Distress">
      <div class="room" bind:clientHeight={roomPx}>
        <div bind:this={rows} bind:clientHeight={rowsPx}>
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
          <span class="row grow names">
            {#each alerts as { id, callsign }, index (id)}
              <button
                class="figures"
                title="Scroll to {callsign}"
                onclick={() => reveal(index)}
              >
                {callsign}
              </button>
            {/each}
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
  <CheckPrompt />
  <CheckInPrompt />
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

  .names {
    overflow-x: auto;
    scrollbar-width: none;
  }

  .names button {
    text-decoration: underline;
  }

  .mute {
    background: var(--warn);
    color: var(--ink);
  }
</style>
