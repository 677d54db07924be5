<!-- The map's tools and view controls. -->
<script lang="ts">
  import { FileUp, Minus, Plus, Scan } from "lucide";
  import { asDropped } from "../backend/backend";
  import FileButton from "../controls/FileButton.svelte";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { takeIn } from "../shell/file-intake";
  import { extentOfEverything, extentOfMap } from "./extent";
  import { TOOLS, type Tool } from "./tools";

  let { onzoom }: { onzoom: (steps: number) => void } = $props();
  const desk = useDesk();
  const { steering, picture, atlas } = desk;
  const IMPORT = "Import zones from GeoJSON or KML";

  function fitAll() {
    steering.show(
      extentOfEverything(picture) ??
        (atlas.chosen && extentOfMap(atlas.chosen)),
    );
  }
</script>

<div class="stack bars">
  <div class="floating" role="group" aria-label="Map tools">
    {#each Object.keys(TOOLS) as Tool[] as tool (tool)}
      <IconButton
        icon={TOOLS[tool].icon}
        label={TOOLS[tool].label}
        aria-pressed={steering.tool === tool}
        data-testid="tool-{tool}"
        onclick={() => (steering.tool = tool)}
      />
    {/each}
    <FileButton
      class="icon-button"
      aria-label={IMPORT}
      title={IMPORT}
      onpick={(file) => takeIn(desk, asDropped([file]))}
    >
      <Icon of={FileUp} />
    </FileButton>
  </div>
  <div class="floating" role="group" aria-label="Map view">
    <IconButton icon={Plus} label="Zoom in" onclick={() => onzoom(1)} />
    <IconButton icon={Minus} label="Zoom out" onclick={() => onzoom(-1)} />
    <IconButton icon={Scan} label="Fit everything" onclick={fitAll} />
  </div>
</div>

<style>
  .bars {
    flex: none;
    gap: var(--space-2);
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
