<!-- How far, and from which zone, point or member. -->
<script lang="ts">
  import type { Selector } from "../api/generated/api";
  import NumberField from "../controls/NumberField.svelte";
  import Select from "../controls/Select.svelte";
  import DistanceField from "../notation/DistanceField.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { hasShape } from "../zones/shape";
  import { roundedPlace } from "./conditions";
  import { useScope } from "./scope";

  type Within = Extract<Selector, { within_m: number }>;

  let {
    within,
    onchange,
  }: { within: Within; onchange: (within: Within) => void } = $props();
  const { picture, steering } = useDesk();
  const scope = useScope();
  const FURTHEST_M = 1_000_000;
  const { of } = $derived(within);
  const point = $derived(typeof of === "object" && "lat" in of ? of : null);
  const zone = $derived(typeof of === "object" && "zone" in of ? of.zone : "");
  const options = $derived([
    ...(scope.hasSubject || of === "subject"
      ? [{ value: "subject", label: scope.called }]
      : []),
    { value: "", label: "a point" },
    ...[...picture.zones.values()]
      .filter(hasShape)
      .map(({ id, name }) => ({ value: id, label: name })),
  ]);
  const from = (of: Within["of"]) => onchange({ ...within, of });

  function choose(id: string) {
    if (id === "subject") from(id);
    else from(id ? { zone: id } : roundedPlace(steering.centre));
  }
</script>

within
<DistanceField
  label="Distance"
  metres={within.within_m}
  minM={1}
  maxM={FURTHEST_M}
  onset={(within_m) => onchange({ ...within, within_m })}
/>
of
<Select
  label="Measured from"
  {options}
  bind:value={() => (of === "subject" ? of : zone), choose}
/>
{#if point}
  <div class="row point" title="It starts at the centre of the map">
    <NumberField
      label="Latitude"
      unit="N"
      value={point.lat}
      min={-90}
      max={90}
      onset={(lat) => from({ ...point, lat })}
    />
    <NumberField
      label="Longitude"
      unit="E"
      value={point.lon}
      min={-180}
      max={180}
      onset={(lon) => from({ ...point, lon })}
    />
  </div>
{/if}

<style>
  .point {
    --number-width: 104px;

    width: 100%;
  }
</style>
