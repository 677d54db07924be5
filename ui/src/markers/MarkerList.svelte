<!-- Every marker, by name. -->
<script lang="ts">
  import { Diamond, Plus, SearchX } from "lucide";
  import type { Marker } from "../api/generated/api";
  import EmptyNote from "../controls/EmptyNote.svelte";
  import FilterField from "../controls/FilterField.svelte";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import ListHeader from "../controls/ListHeader.svelte";
  import PickList from "../controls/PickList.svelte";
  import { compareNames } from "../live/order";
  import { matcher } from "../search/matching";
  import { useDesk } from "../shell/desk.svelte";
  import { colorOf } from "./appearance";
  import { boundsOfFigure } from "./figure";
  import { emblemOf } from "./symbols";

  const ROW_PX = 46;
  const desk = useDesk();
  const { picture, marking, steering } = desk;
  let query = $state("");

  const markers = $derived.by(() => {
    const matches = matcher(query);
    return [...picture.markers.values()]
      .filter((marker) => matches(`${marker.name} ${emblemOf(marker).label}`))
      .sort((a, b) => compareNames(a.name, b.name));
  });

  function open({ id, figure }: Marker) {
    desk.showMarker(id);
    steering.reveal(boundsOfFigure(figure));
  }
</script>

<ListHeader>
  <FilterField label="Filter markers" bind:value={query} />
  <IconButton
    icon={Plus}
    label="Add a marker"
    onclick={() => (steering.tool = "marker")}
  />
</ListHeader>
{#if picture.markers.size === 0}
  <EmptyNote icon={Diamond}>
    A marker shows everyone a hydrant, a command post, a route or an area. It
    binds nobody.
  </EmptyNote>
{:else if markers.length === 0}
  <EmptyNote icon={SearchX}>No marker matches “{query}”.</EmptyNote>
{:else}
  <div class="list-body">
    <PickList
      label="Markers"
      items={markers}
      rowPx={ROW_PX}
      isPicked={({ id }) => id === marking.openId}
      onpick={open}
    >
      {#snippet content(marker)}
        {@const { icon, label } = emblemOf(marker)}
        <span class="row" style:color={colorOf(marker)}>
          <Icon of={icon} />
        </span>
        <span class="lines grow">
          <strong class="clip">{marker.name}</strong>
          <span class="clip small dim">
            {label}, by {picture.callsignOf(marker.by)}
          </span>
        </span>
      {/snippet}
    </PickList>
  </div>
{/if}

<style>
  .list-body {
    display: flex;
    flex: 1;
    min-height: 0;
    margin-top: var(--space-2);
  }
</style>
