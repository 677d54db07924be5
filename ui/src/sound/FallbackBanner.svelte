<!-- Says that sound has moved to another device, for as long as it has. -->
<script lang="ts">
  import { Unplug } from "lucide";
  import Banner from "../controls/Banner.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { SLOTS } from "./sound.svelte";

  const desk = useDesk();
  const { fallbacks } = $derived(desk.sound);
  const words = $derived(
    fallbacks
      .map(
        ({ slot, name, wanted }) =>
          `${SLOTS[slot]}: using ${name} until ${wanted} is back.`,
      )
      .join(" "),
  );
</script>

{#if fallbacks.length > 0}
  <Banner
    icon={Unplug}
    headline="Sound device lost"
    {words}
    remedy="Choose devices"
    onremedy={() => (desk.dialog = { kind: "sound" })}
  />
{/if}
