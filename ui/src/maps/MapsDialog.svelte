<!-- All the hub's maps: which is the ground, which lie over it, and where more come from. -->
<script lang="ts">
  import { CloudDownload, Globe } from "lucide";
  import { onMount } from "svelte";
  import type { MapEntry } from "../api/generated/api";
  import Choices from "../controls/Choices.svelte";
  import Confirmation from "../controls/Confirmation.svelte";
  import Dialog from "../controls/Dialog.svelte";
  import Icon from "../controls/Icon.svelte";
  import MapChooser from "../setup/MapChooser.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { keysOf } from "../shell/tables";
  import AddressSwitch from "./AddressSwitch.svelte";
  import { mapStyle, STYLES } from "./look.svelte";
  import OnlineMapDialog from "./OnlineMapDialog.svelte";
  import OverlayRow from "./OverlayRow.svelte";
  import { isOnline } from "./wording";

  let { onclose }: { onclose: () => void } = $props();
  const desk = useDesk();
  const { atlas } = desk;
  let adding = $state(false);
  let doomed = $state.raw<MapEntry | null>(null);
  const pictures = $derived(
    atlas.maps?.filter(
      (map) => map.format === "raster" && map !== atlas.chosen,
    ) ?? [],
  );

  onMount(() => void atlas.refresh());
</script>

<Dialog title="Maps and layers" widthPx={540} {onclose}>
  <section class="stack">
    <h3 class="caption">The map of every console and phone</h3>
    <MapChooser offerNone onremove={(map) => (doomed = map)}>
      <button type="button" class="button" onclick={() => (adding = true)}>
        <Icon of={Globe} />Add an online map
      </button>
      <button
        type="button"
        class="button"
        onclick={() => (desk.dialog = { kind: "keep-area" })}
      >
        <Icon of={CloudDownload} />Keep this area offline
      </button>
    </MapChooser>
  </section>
  {#if pictures.length > 0}
    <section class="stack">
      <h3 class="caption">Laid over it</h3>
      {#each pictures as map (map.id)}<OverlayRow {map} />{/each}
    </section>
  {/if}
  <section class="stack">
    <h3 class="caption">Style on this screen</h3>
    <Choices
      wide
      label="Map style"
      value={mapStyle.value}
      choices={keysOf(STYLES).map((value) => ({ value, label: STYLES[value] }))}
      onchoose={(style) => (mapStyle.value = style)}
    />
  </section>
  <section class="stack">
    <h3 class="caption">Addresses</h3>
    <AddressSwitch />
  </section>
</Dialog>
{#if adding}<OnlineMapDialog onclose={() => (adding = false)} />{/if}
{#if doomed}
  {@const map = doomed}
  <Confirmation
    question="Remove {map.name}?"
    consequence="It leaves every console and phone, and {isOnline(map)
      ? 'its address and cached tiles are'
      : 'its file is'} deleted from the hub."
    verb="Remove"
    act={() => atlas.remove(map)}
    onclose={() => (doomed = null)}
  />
{/if}

<style>
  section {
    gap: var(--space-2);
  }
</style>
