<!-- The key place near which a zone's members report more often. -->
<script lang="ts">
  import { Crosshair } from "lucide";
  import type { Landmark, Zone } from "../api/generated/api";
  import IconButton from "../controls/IconButton.svelte";
  import Select from "../controls/Select.svelte";
  import { landmarkInWords } from "../selectors/sentence";
  import { useDesk } from "../shell/desk.svelte";
  import { capitalised } from "../shell/wording";
  import type { ByDistance } from "./reporting";
  import { hasShape } from "./shape";

  let { zone, reporting }: { zone: Zone; reporting: ByDistance } = $props();
  const { picture, zoning, steering } = useDesk();
  const { near } = $derived(reporting);
  const measuredFrom = $derived(
    typeof near === "object" && "member" in near
      ? picture.members.get(near.member)
      : undefined,
  );

  const options = $derived.by(() => {
    const landmarks: Landmark[] = [
      ...(hasShape(zone) ? ["centre" as const] : []),
      ...(picture.meId ? [{ member: picture.meId }] : []),
      ...[...picture.zones.values()]
        .filter((other) => other.id !== zone.id && hasShape(other))
        .map(({ id }) => ({ zone: id })),
      ...picture.roster
        .filter(({ id }) => id !== picture.meId)
        .map(({ id }) => ({ member: id })),
    ];
    const option = (landmark: Landmark) => ({
      value: JSON.stringify(landmark),
      label: capitalised(landmarkInWords(landmark, picture)),
    });
    const [present, offered] = [option(near), landmarks.map(option)];
    return offered.some(({ value }) => value === present.value)
      ? offered
      : [present, ...offered];
  });

  const set = (near: Landmark) =>
    zoning.want(zone, { reporting: { ...reporting, near } });

  // The next click on the map must not be for a picker that has gone.
  $effect(() => () => steering.putAway("point"));
</script>

<div class="row">
  <span class="label">Nearer to</span>
  <Select
    label="Nearer to"
    {options}
    bind:value={() => JSON.stringify(near), (value) => set(JSON.parse(value))}
  />
  <IconButton
    icon={Crosshair}
    label="Pick a point on the map"
    class="button square"
    aria-pressed={steering.tool === "point"}
    onclick={() => steering.pickPoint(set)}
  />
</div>
{#if measuredFrom && !measuredFrom.position}
  <p class="row small warn">
    <span class="grow">
      {capitalised(landmarkInWords(near, picture))} is not on the map, so the slowest
      rate holds.
    </span>
    {#if measuredFrom.id === picture.meId}
      <button class="link" onclick={() => (steering.tool = "console")}>
        Place it
      </button>
    {/if}
  </p>
{/if}

<style>
  .label {
    flex: none;
  }
</style>
