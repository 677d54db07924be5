<!-- Stands for as long as the member is in an area without its access level, also once the warning is acknowledged. -->
<script lang="ts">
  import { ShieldX } from "lucide";
  import { useField } from "../field.svelte";
  import Notice from "../shell/Notice.svelte";

  const { duties, picture } = useField();
  const zones = $derived(
    (picture.me?.breaches ?? []).filter(
      (zone) =>
        !duties.warnings.some(({ warning }) => warning?.breach === zone),
    ),
  );
</script>

{#each zones as zone (zone)}
  <Notice
    tone="bad"
    icon={ShieldX}
    title="No access to {picture.zoneName(zone)}"
    lines={["You are still inside it. Leave now, or call the dispatcher."]}
  />
{/each}
