<!-- The three alert tones. Each goes where the talk key points, and a second click stops it. -->
<script lang="ts">
  import { firstClick } from "../controls/first-click";
  import { TONE_NAMES } from "../live/calls";
  import { useDesk } from "../shell/desk.svelte";
  import { targetName } from "./reach";

  const SOUNDS = [
    ["steady", "A steady tone"],
    ["hi_lo", "A high-low tone"],
    ["pulsed", "A pulsed tone"],
  ] as const;
  const { talk, signals, picture } = useDesk();
  const to = $derived(talk.aim);
</script>

{#each SOUNDS as [tone, sound] (tone)}
  {@const running = signals.sounding(tone)}
  <button
    class="button"
    title="{sound} to {to ? targetName(to, picture) : 'whoever is selected'}"
    aria-label={running && `Stop ${TONE_NAMES[tone]}`}
    aria-pressed={running !== undefined}
    disabled={!to && !running}
    onclick={firstClick(() =>
      running ? signals.cut(running) : to && signals.sound(tone, to),
    )}
  >
    {running ? "Stop" : TONE_NAMES[tone]}
  </button>
{/each}

<style>
  button {
    --on: var(--warn);
    --on-wash: var(--warn-wash);

    width: 60px;
  }
</style>
