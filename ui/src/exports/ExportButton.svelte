<!-- Offers the formats in which one zone or overlay, or everything, can be saved. -->
<script lang="ts">
  import { Download } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import { below, type Spot } from "../controls/menu";
  import Menu from "../controls/Menu.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { exportItems, type Subject } from "./items";

  let { subject }: { subject?: Subject } = $props();
  const desk = useDesk();
  let menu = $state.raw<Spot | null>(null);
</script>

<button
  class={subject ? "button" : "icon-button"}
  aria-haspopup="menu"
  aria-label={subject ? undefined : "Export everything"}
  title={subject ? undefined : "Export everything"}
  onclick={({ currentTarget }) => (menu = below(currentTarget))}
>
  <Icon of={Download} size={15} />{subject ? "Export" : ""}
</button>
{#if menu}
  <Menu
    title={subject?.name ?? "Zones, markers and overlays"}
    at={menu}
    items={exportItems(desk, subject)}
    onclose={() => (menu = null)}
  />
{/if}
