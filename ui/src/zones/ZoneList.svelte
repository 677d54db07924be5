<!-- Every zone, with how many are inside. -->
<script lang="ts">
  import { FileUp, Pentagon, SearchX } from "lucide";
  import type { Zone } from "../api/generated/api";
  import EmptyNote from "../controls/EmptyNote.svelte";
  import FilterField from "../controls/FilterField.svelte";
  import Icon from "../controls/Icon.svelte";
  import ListHeader from "../controls/ListHeader.svelte";
  import VirtualList from "../controls/VirtualList.svelte";
  import { compareNames } from "../live/order";
  import { sentence } from "../selectors/sentence";
  import { useDesk } from "../shell/desk.svelte";
  import { colorOf, rulesInBrief, sizeInBrief } from "./appearance";
  import { boundsOfZones } from "./shape";

  const ROW_PX = 46;
  const { picture, zoning, steering, intake } = useDesk();
  let query = $state("");

  const zones = $derived(
    [...picture.zones.values()]
      .filter(({ name }) =>
        name.toLowerCase().includes(query.trim().toLowerCase()),
      )
      .sort((a, b) => compareNames(a.name, b.name)),
  );

  function open(zone: Zone) {
    zoning.openId = zone.id;
    steering.reveal(boundsOfZones([zone]));
  }
</script>

<ListHeader>
  <FilterField label="Filter zones" bind:value={query} />
  <button class="button" onclick={() => intake.browse()}>
    <Icon of={FileUp} />Import
  </button>
</ListHeader>
{#if picture.zones.size === 0}
  <EmptyNote icon={Pentagon}>
    A zone changes what the devices inside it may do. Draw one, or drop a
    GeoJSON, KML or zipped Shapefile on the window.
    <button class="button" onclick={() => (steering.tool = "polygon")}>
      Draw a zone
    </button>
  </EmptyNote>
{:else if zones.length === 0}
  <EmptyNote icon={SearchX}>No zone matches “{query}”.</EmptyNote>
{/if}
<VirtualList
  items={zones}
  heightOf={() => ROW_PX}
  role="group"
  aria-label="Zones"
  style="margin-top: var(--space-2)"
>
  {#snippet row(zone)}
    <button
      class="list-row"
      aria-current={zone.id === zoning.openId}
      data-testid="zone-{zone.id}"
      onclick={() => open(zone)}
    >
      <span class="swatch" style:background={colorOf(zone)}></span>
      <span class="lines grow">
        <strong class="clip">{zone.name}</strong>
        {#if zoning.drafts[zone.id]}
          <span class="clip small warn">Changes not pushed</span>
        {:else if zone.crosses_at}
          <span class="clip small warn">Its outline crosses itself</span>
        {:else}
          <span class="clip small dim">
            {sizeInBrief(zone)} · {rulesInBrief(zone)}{zone.who
              ? ` · ${sentence(zone.who, picture)}`
              : ""}
          </span>
        {/if}
      </span>
      <span class="small dim figures">
        {picture.inside(zone.id).length} inside
      </span>
    </button>
  {/snippet}
</VirtualList>
