<!-- How often those inside a zone report their position. -->
<script lang="ts">
  import type { Reporting, Zone } from "../api/generated/api";
  import Choices from "../controls/Choices.svelte";
  import NumberField from "../controls/NumberField.svelte";
  import { longUnit } from "../notation/quantities";
  import { roundedPlace } from "../selectors/conditions";
  import { landmarkInWords } from "../selectors/sentence";
  import { useDesk } from "../shell/desk.svelte";
  import LandmarkPicker from "./LandmarkPicker.svelte";
  import {
    inMode,
    LONGEST_INTERVAL_S,
    modeOf,
    scaleInWords,
    type Mode,
  } from "./reporting";
  import { hasShape } from "./shape";

  let { zone }: { zone: Zone } = $props();
  const { zoning, picture, steering } = useDesk();
  const MODES: { value: Mode; label: string }[] = [
    { value: "asis", label: "As is" },
    { value: "off", label: "Off" },
    { value: "fixed", label: "Fixed" },
    { value: "near", label: "By distance" },
  ];
  const rules = $derived(zoning.rulesOf(zone));
  const { reporting } = $derived(rules);
  const mode = $derived(modeOf(rules));
  const unitKm = $derived(longUnit().metres / 1000);
  const set = (reporting: Reporting) => zoning.want(zone, { reporting });

  function choose(mode: Mode) {
    const near = hasShape(zone) ? "centre" : roundedPlace(steering.centre);
    zoning.want(zone, inMode(rules, mode, near));
  }
</script>

{#snippet seconds(
  label: string,
  value: number,
  onset: (value: number) => void,
  min = 1,
  max = LONGEST_INTERVAL_S,
)}
  <div class="row">
    <span class="grow">{label}</span>
    <NumberField {label} unit="s" whole {value} {min} {max} {onset} />
  </div>
{/snippet}

<h3 class="caption">Position reports</h3>
<Choices
  wide
  label="Position reports"
  value={mode}
  choices={MODES}
  onchoose={choose}
/>
{#if mode === "off"}
  <p class="small warn">
    Those inside vanish from the map. Their devices still report every two
    minutes, only so that the hub sees them leave.
  </p>
{:else if !reporting}
  <p class="small dim">This zone does not change how often devices report.</p>
{:else}
  {#if "every_s" in reporting}
    {@render seconds("Report every", reporting.every_s, (every_s) =>
      set({ every_s }),
    )}
  {:else}
    <LandmarkPicker {zone} {reporting} />
    {@render seconds(
      "Fastest",
      reporting.min_s,
      (min_s) => set({ ...reporting, min_s }),
      1,
      reporting.max_s,
    )}
    {@render seconds(
      "Slowest",
      reporting.max_s,
      (max_s) => set({ ...reporting, max_s }),
      reporting.min_s,
    )}
    {@render seconds(
      `For each ${longUnit().name}`,
      Math.round(reporting.seconds_per_km * unitKm),
      (each) => set({ ...reporting, seconds_per_km: each / unitKm }),
    )}
    <p class="well small prose">
      {scaleInWords(reporting, landmarkInWords(reporting.near, picture))}
    </p>
  {/if}
  <p class="small dim">
    Where several zones or dispatchers ask, the fastest wins.
  </p>
{/if}
