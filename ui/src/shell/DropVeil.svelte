<!-- Shown while a file is dragged over the window: says what dropping it will do. -->
<script lang="ts">
  import { FileUp } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import DemoBadge from "./DemoBadge.svelte";
</script>

<div class="veil stack">
  <span class="accent"><Icon of={FileUp} size={40} /></span>
  <h2>Drop to import</h2>
  <p>
    Zones, tracks, points, alerts and rosters are previewed first. A PMTiles or
    MBTiles file becomes the map.
  </p>
  <DemoBadge />
</div>

<style>
  .veil {
    position: fixed;
    z-index: calc(var(--above-map) + 1);
    align-items: center;
    justify-content: center;
    border: 2px dashed var(--accent);
    background: var(--veil);
    inset: 0;
    pointer-events: none;
  }

  h2 {
    font-size: var(--text-xl);
  }
</style>
