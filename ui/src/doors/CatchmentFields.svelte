<!-- The area to which a talkgroup is tied, and what happens to those who come near it. -->
<script lang="ts">
  import type { Catchment } from "../api/generated/api";
  import Select from "../controls/Select.svelte";
  import DistanceField from "../notation/DistanceField.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { optionsOf } from "../shell/tables";
  import { hasShape } from "../zones/shape";

  let { area = $bindable() }: { area: Catchment } = $props();
  const { picture } = useDesk();
  const FURTHEST_M = 500_000;
  const ENTRIES: Record<Catchment["entry"], string> = {
    join: "is joined",
    invite: "is invited",
  };
  const zones = $derived(
    [...picture.zones.values()]
      .filter(hasShape)
      .map(({ id, name }) => ({ value: id, label: name })),
  );
  const plea = $derived(
    zones.length > 0 ? "Choose a zone…" : "Draw a zone first",
  );
</script>

<div class="row">
  <span class="figures">Whoever comes within</span>
  <DistanceField
    label="Distance from the zone"
    metres={area.within_m}
    minM={0}
    maxM={FURTHEST_M}
    onset={(metres) => (area.within_m = metres)}
  />
  of
  <Select
    label="Zone"
    options={[{ value: "", label: plea, disabled: true }, ...zones]}
    bind:value={area.zone}
  />
  <Select label="Entry" options={optionsOf(ENTRIES)} bind:value={area.entry} />
</div>
<p class="small dim">
  They must match the conditions below, and have the access level of the area.
  They are dropped on leaving.
</p>
