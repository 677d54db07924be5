<!-- What sets a rule off. -->
<script lang="ts">
  import type { Trigger } from "../api/generated/api";
  import DurationField from "../controls/DurationField.svelte";
  import OptionalNumber from "../controls/OptionalNumber.svelte";
  import Select from "../controls/Select.svelte";
  import SuggestField from "../controls/SuggestField.svelte";
  import DistanceField from "../notation/DistanceField.svelte";
  import ZoneSelect from "../selectors/ZoneSelect.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { knownSensors, sensorName, sensorUnit } from "../readings/sensors";
  import {
    freshTrigger,
    optionsOf,
    triggerKind,
    TRIGGERS,
    zoneOf,
  } from "./terms";

  let {
    when = $bindable(),
    blames,
  }: { when: Trigger; blames: (field: string) => boolean } = $props();
  const { picture } = useDesk();
  const FURTHEST_M = 100_000;
  const kind = $derived(triggerKind(when));
  const zone = $derived(zoneOf(when));
  const set = (change: object) => (when = { ...when, ...change });
</script>

<div class="pair">
  <Select
    label="When"
    options={optionsOf(TRIGGERS)}
    bind:value={
      () => kind, (next) => (when = freshTrigger(next, zone ?? undefined))
    }
  />
  {#if zone}
    <ZoneSelect label="Zone" {zone} onchoose={(id) => set({ [kind]: id })} />
  {:else if "sensor" in when}
    <SuggestField
      label="Sensor"
      placeholder="Sensor, such as co_ppm"
      value={when.sensor}
      suggestions={knownSensors(picture.roster)}
      noteOn={sensorName}
      invalid={blames("sensor")}
      oninput={(sensor) => set({ sensor })}
    />
  {:else if "every_s" in when}
    <div class="row">
      every <DurationField label="Interval" bind:seconds={when.every_s} />
    </div>
  {/if}
</div>
{#if "nearing" in when}
  <div class="row">
    within <DistanceField
      label="Distance to the zone"
      metres={when.within_m}
      minM={1}
      maxM={FURTHEST_M}
      onset={(within_m) => set({ within_m })}
    />
  </div>
{:else if "inside" in when}
  <div class="row">
    for <DurationField label="Time inside" bind:seconds={when.for_s} />
  </div>
{:else if "crossed" in when}
  <p class="small dim">
    Right through it between two fixes, with neither of them inside.
  </p>
{:else if "sensor" in when}
  {@const unit = sensorUnit(when.sensor)}
  <div class="row wrap">
    <OptionalNumber
      label="Above"
      {unit}
      invalid={blames("above")}
      bind:value={when.above}
    />
    <OptionalNumber
      label="Below"
      {unit}
      invalid={blames("below")}
      bind:value={when.below}
    />
    <OptionalNumber
      label="For at least"
      unit="s"
      placeholder="At once"
      whole
      invalid={blames("for_s")}
      bind:value={when.for_s}
    />
    <OptionalNumber
      label="Margin"
      {unit}
      placeholder="Automatic"
      invalid={blames("margin")}
      bind:value={when.margin}
    />
  </div>
  <p class="small dim">
    It fires once, and again only after the reading has come back by the margin.
  </p>
{/if}

<style>
  .pair {
    display: grid;
    gap: var(--space-2);
    grid-template-columns: 1fr 1fr;
  }
</style>
