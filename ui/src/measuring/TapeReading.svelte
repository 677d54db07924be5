<!-- What the measuring tape reads. -->
<script lang="ts">
  import {
    formatArea,
    formatBearing,
    formatDistance,
  } from "../notation/quantities";
  import { useDesk } from "../shell/desk.svelte";
  import { survey } from "./survey";

  const { tape } = useDesk();
  const DECIMALS = 2;
  const { lengthM, lastLeg, areaM2, crossed } = $derived(survey(tape.path));
</script>

{#snippet reading(label: string, value: string)}
  <p class="lines">
    <span class="caption">{label}</span>
    <strong class="figures">{value}</strong>
  </p>
{/snippet}

{#if lastLeg}
  <section
    class="floating row wrap"
    aria-label="Measurement"
    aria-live={tape.finished ? "polite" : "off"}
  >
    {@render reading("Distance", formatDistance(lengthM, DECIMALS))}
    {#if tape.path.length > 2}
      {@render reading("Last leg", formatDistance(lastLeg.lengthM, DECIMALS))}
    {/if}
    {@render reading("True bearing", formatBearing(lastLeg.bearingDeg))}
    {#if areaM2 !== null}
      {@render reading("Area", formatArea(areaM2))}
    {:else if crossed}
      {@render reading("Area", "Outline crosses itself")}
    {/if}
  </section>
{/if}

<style>
  section {
    gap: var(--space-1) var(--space-5);
    padding: var(--space-2) var(--space-3);
  }

  strong {
    font-size: var(--text-l);
  }
</style>
