<!-- The map's tools and view controls. -->
<script lang="ts">
  import { FileUp, Lock, Minus, Plus, Scan, ScanEye, Users } from "lucide";
  import IconButton from "../controls/IconButton.svelte";
  import { beside, type Spot } from "../controls/menu";
  import Menu from "../controls/Menu.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { extentOfEverything, extentOfMap } from "./extent";
  import { MARKER_TOOLS, TOOLS, type Tool } from "./tools";

  let { mapPx, onzoom }: { mapPx: number; onzoom: (steps: number) => void } =
    $props();
  const desk = useDesk();
  const { steering, picture, atlas, zoning } = desk;
  /** The height of map that each arrangement needs, to stay clear of the footer. */
  const STACKED_PX = 526;
  const ABREAST_PX = 384;

  let viewMenu = $state.raw<Spot | null>(null);

  function zoneFromView(following: boolean) {
    if (steering.bounds) void zoning.createFromView(steering.bounds, following);
  }

  function fitAll() {
    steering.show(
      extentOfEverything(picture) ??
        (atlas.chosen && extentOfMap(atlas.chosen)),
    );
  }
</script>

{#snippet tool(
  name: Exclude<Tool, "hole" | "part" | "point" | "move" | "reshape">,
)}
  <IconButton
    icon={TOOLS[name].icon}
    label={TOOLS[name].label}
    aria-pressed={name ===
      (steering.tool in MARKER_TOOLS ? "marker" : steering.tool)}
    data-testid="tool-{name}"
    onclick={() => (steering.tool = name)}
  />
{/snippet}

<div
  class="bars"
  class:abreast={mapPx < STACKED_PX}
  class:folded={mapPx < ABREAST_PX}
>
  <div class="floating" role="group" aria-label="Map tools">
    {#each ["select", "lasso", "polygon", "circle", "around"] as const as name (name)}
      {@render tool(name)}
    {/each}
    <IconButton
      icon={ScanEye}
      label="A zone from this view"
      aria-haspopup="menu"
      data-testid="tool-view"
      onclick={({ currentTarget }) => (viewMenu = beside(currentTarget))}
    />
    <IconButton
      icon={Users}
      label="A zone with no shape: an agency, a skill or a rank"
      data-testid="tool-who"
      onclick={() => (desk.dialog = { kind: "who", zone: null })}
    />
    <IconButton
      icon={FileUp}
      label="Import a file"
      onclick={() => desk.intake.browse()}
    />
    {@render tool("marker")}
    {@render tool("measure")}
  </div>
  <div class="floating" role="group" aria-label="Map view">
    <IconButton icon={Plus} label="Zoom in" onclick={() => onzoom(1)} />
    <IconButton icon={Minus} label="Zoom out" onclick={() => onzoom(-1)} />
    <IconButton icon={Scan} label="Fit everything" onclick={fitAll} />
    {@render tool("console")}
  </div>
  {#if viewMenu}
    <Menu
      title="A zone from this view"
      at={viewMenu}
      items={[
        {
          label: "Locked to what is seen now",
          icon: Lock,
          act: () => zoneFromView(false),
        },
        {
          label: "Following as I pan and zoom",
          icon: ScanEye,
          act: () => zoneFromView(true),
        },
      ]}
      onclose={() => (viewMenu = null)}
    />
  {/if}
</div>

<style>
  /* On a short map the tools run on into further columns. */
  .bars {
    display: grid;
    flex: none;
    align-items: start;
    gap: var(--space-2);
  }

  .abreast,
  .folded > .floating {
    grid-auto-flow: column;
  }

  .folded > .floating {
    grid-template-rows: repeat(4, auto);
  }

  .floating {
    display: grid;
    gap: 2px;
    padding: 3px;
  }

  .floating :global(.icon-button) {
    width: 30px;
    height: 30px;
    color: var(--text);
  }

  .floating :global(.icon-button[aria-pressed="true"]) {
    background: var(--accent-wash);
    box-shadow: inset 0 0 0 1px var(--accent);
    color: var(--accent);
  }
</style>
