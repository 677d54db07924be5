<!-- What kind of shape a zone has, and the ways to change it. These take effect at once. -->
<script lang="ts">
  import type { Zone } from "../api/generated/api";
  import ExportButton from "../exports/ExportButton.svelte";
  import DistanceField from "../notation/DistanceField.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { count } from "../shell/wording";
  import { partsOf, shapeOfParts, viewGeometry } from "./reshaping";
  import { anchorOf, hasHandles, hasShape, shapeOf, viewerOf } from "./shape";

  let { zone }: { zone: Zone } = $props();
  const { zoning, picture, steering } = useDesk();
  const WIDEST_M = 5_000_000;
  const anchor = $derived(anchorOf(zone));
  const viewer = $derived(viewerOf(zone));
  const parts = $derived(partsOf(zone));
  const holes = $derived(parts.flat().length - parts.length);

  function resize(radius_m: number) {
    if (anchor)
      void zoning.alter(zone, { around: { member: anchor, radius_m } });
    else if ("circle" in zone)
      void zoning.alter(zone, { circle: { ...zone.circle, radius_m } });
  }

  function followView() {
    if (steering.bounds)
      void zoning.alter(zone, {
        geometry: viewGeometry(steering.bounds),
        follow_view: true,
      });
  }
</script>

{#snippet tool(name: "hole" | "part", label: string)}
  <button
    class="button"
    aria-pressed={steering.tool === name}
    onclick={() => (steering.tool = name)}
  >
    {label}
  </button>
{/snippet}

<h3 class="caption">Shape <span class="aside">changes at once</span></h3>
<p class="small dim prose">
  {#if anchor}
    A circle that moves with {picture.callsignOf(anchor)}. Drag its handle to
    resize it.
  {:else if viewer}
    Whatever is on {viewer === picture.meId
      ? "your map"
      : `the map of ${picture.callsignOf(viewer)}`}, redrawn after each pan or
    zoom.
  {:else if !hasShape(zone)}
    None: the zone is everyone whom its selector picks.
  {:else if !hasHandles(zone)}
    This outline has too many corners to reshape by hand.
  {:else if "circle" in zone}
    A circle. Drag its handles to move or resize it.
  {:else}
    {count(parts.length, "part")} and {count(holes, "hole")}. Drag the handles
    to reshape it; right-click a corner to remove it.
  {/if}
</p>
{#if "circle" in zone}
  <div class="row">
    <span class="grow">Radius</span>
    <DistanceField
      label="Radius"
      metres={zone.circle.radius_m}
      minM={1}
      maxM={WIDEST_M}
      onset={resize}
    />
  </div>
{/if}
<div class="chips">
  {#if anchor}
    <button class="button" onclick={() => zoning.alter(zone, shapeOf(zone))}>
      Pin it here
    </button>
  {:else if viewer}
    <button
      class="button"
      onclick={() => zoning.alter(zone, { follow_view: false })}
    >
      Lock it here
    </button>
  {:else if !hasShape(zone)}
    {@render tool("part", "Draw a shape for it")}
  {:else}
    {@render tool("hole", "Cut a hole")}
    {@render tool("part", "Add a part")}
    <button
      class="button"
      title="Replaces the shape with whatever is on your map"
      onclick={followView}
    >
      Follow my view
    </button>
    {#if holes > 0}
      <button
        class="button"
        onclick={() =>
          zoning.alter(
            zone,
            shapeOfParts(parts.map((rings) => rings.slice(0, 1))),
          )}
      >
        Fill the holes
      </button>
    {/if}
    {#if parts.length > 1}
      <button
        class="button"
        onclick={() => zoning.alter(zone, shapeOfParts(parts.slice(0, -1)))}
      >
        Remove the last part
      </button>
    {/if}
  {/if}
  {#if hasShape(zone)}<ExportButton subject={zone} />{/if}
</div>

<style>
  .aside {
    margin-left: var(--space-1);
    font-weight: 400;
    letter-spacing: 0;
    text-transform: none;
  }

  .chips :global(.button) {
    padding: 0 var(--space-2);
    font-size: var(--text-s);
  }
</style>
