<!-- One of the zones, or a plea to choose one. -->
<script lang="ts">
  import type { ZoneId } from "../api/generated/api";
  import Select from "../controls/Select.svelte";
  import { useDesk } from "../shell/desk.svelte";

  let {
    label,
    zone,
    onchoose,
  }: { label: string; zone: ZoneId; onchoose: (zone: ZoneId) => void } =
    $props();
  const { picture } = useDesk();
  const plea = $derived(
    picture.zones.size > 0 ? "Choose a zone…" : "Draw a zone first",
  );
  const options = $derived([
    ...(picture.zones.has(zone)
      ? []
      : [{ value: zone, label: plea, disabled: true }]),
    ...[...picture.zones.values()].map(({ id, name }) => ({
      value: id,
      label: name,
    })),
  ]);
</script>

<Select {label} {options} bind:value={() => zone, onchoose} />
