<!-- The Zones tab: zones, and the markers and overlays that lie on the map with them. -->
<script lang="ts">
  import Choices from "../controls/Choices.svelte";
  import ExportButton from "../exports/ExportButton.svelte";
  import MarkerList from "../markers/MarkerList.svelte";
  import OverlayList from "../overlays/OverlayList.svelte";
  import ZoneList from "../zones/ZoneList.svelte";
  import { useDesk } from "./desk.svelte";
  import { optionsOf } from "./tables";

  const desk = useDesk();
  const PAGES = optionsOf({
    zones: "Zones",
    markers: "Markers",
    overlays: "Overlays",
  });
  const page = $derived(desk.preferences.kept.zonesPage);
</script>

<div class="row pages">
  <div class="grow">
    <Choices
      wide
      label="On the map"
      value={page}
      choices={PAGES}
      onchoose={(next) => desk.showList(next)}
    />
  </div>
  <ExportButton />
</div>
{#if page === "markers"}
  <MarkerList />
{:else if page === "overlays"}
  <OverlayList />
{:else}
  <ZoneList />
{/if}

<style>
  .pages {
    padding: var(--space-2) var(--space-3) 0;
  }
</style>
