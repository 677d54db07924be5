<!-- The coordinate under the pointer, the scale, and the map's credit or its absence. -->
<script lang="ts">
  import { ChevronUp } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import { above, type Spot } from "../controls/menu";
  import Menu from "../controls/Menu.svelte";
  import MapNotes from "../maps/MapNotes.svelte";
  import { formatCoordinate } from "../notation/coordinates";
  import { formatItems, unitItems } from "../notation/items";
  import { scaleBar } from "../notation/scale";
  import { useDesk } from "../shell/desk.svelte";

  const { steering } = useDesk();
  const scale = $derived(
    steering.view && scaleBar(steering.view.lat, steering.view.zoom),
  );
  let menu = $state.raw<Spot | null>(null);
</script>

<div class="footer small">
  {#if scale}
    <button
      class="floating row figures readout"
      title="Coordinate format and units. C copies the position under the pointer."
      aria-haspopup="menu"
      data-testid="readout"
      onclick={({ currentTarget }) => (menu = above(currentTarget))}
    >
      <span data-testid="cursor">{formatCoordinate(steering.indicated)}</span>
      <span class="scale" style:width="{scale.widthPx}px"></span>
      {scale.label}
      <Icon of={ChevronUp} size={13} />
    </button>
  {/if}
  <MapNotes />
  {#if menu}
    <Menu
      title="Coordinates and units"
      at={menu}
      widthPx={420}
      upwards
      items={[...formatItems(steering.centre), ...unitItems()]}
      onclose={() => (menu = null)}
    />
  {/if}
</div>

<style>
  .footer {
    display: flex;
    align-items: flex-end;
    justify-content: space-between;
    flex-wrap: wrap;
  }

  .readout {
    flex: none;
    margin: var(--space-2) var(--space-3) 10px;
    padding: 3px 6px 3px 9px;
    border-radius: var(--radius);
    box-shadow: none;
    pointer-events: auto;
  }

  .readout:hover {
    border-color: var(--line-strong);
  }

  .scale {
    height: 6px;
    margin-left: var(--space-1);
    border: 1.5px solid var(--text-dim);
    border-top: 0;
  }
</style>
