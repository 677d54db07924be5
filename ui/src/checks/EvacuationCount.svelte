<!-- How many are still inside the zones that are being evacuated. It stays until they are closed. -->
<script lang="ts">
  import { Siren } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { openChecks } from "./board";

  const desk = useDesk();
  const { picture } = desk;
  const open = $derived(openChecks(picture, "evacuation"));
  const [latest, earlier] = $derived(open);
  const inside = $derived(new Set(open.flatMap((check) => check.inside)).size);
</script>

{#if latest?.zone}
  <button
    class={["button", inside > 0 ? "urgent" : "good"]}
    title="Evacuation"
    data-testid="evacuation"
    onclick={() => desk.showSafety("checks", earlier ? null : latest.id)}
  >
    <Icon of={Siren} size={15} />
    <span class="clip">
      {earlier ? `${open.length} zones` : picture.zoneName(latest.zone)}:
    </span>
    <span class="figures">{inside} still inside</span>
  </button>
{/if}

<style>
  .clip {
    max-width: 9vw;
  }
</style>
