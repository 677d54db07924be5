<!-- The feature of an overlay that was clicked, with what its file says of it. -->
<script lang="ts">
  import type { Overlay } from "../api/generated/api";
  import CornerCard from "../controls/CornerCard.svelte";
  import { FIGURES, SYMBOLS } from "../markers/symbols";
  import { useDesk } from "../shell/desk.svelte";
  import { attributesOf, colorOf, type OverlayFeature } from "./features";

  let { overlay, feature }: { overlay: Overlay; feature: OverlayFeature } =
    $props();
  const { overlays } = useDesk();
  const { icon, label } = $derived(
    feature.symbol ? SYMBOLS[feature.symbol] : FIGURES[feature.sketch.kind],
  );
  const attributes = $derived(attributesOf(feature));
</script>

<CornerCard
  kind="Feature"
  {icon}
  color={colorOf(overlay, feature)}
  title={feature.name || label}
  subtitle="{label} in {overlay.name}"
  onclose={() => overlays.close()}
>
  {#if attributes.length > 0}
    <dl class="small prose">
      {#each attributes as [key, value], index (index)}
        <dt class="dim">{key}</dt>
        <dd>{value}</dd>
      {/each}
    </dl>
  {/if}
  <button class="link" onclick={() => (overlays.picked = null)}>
    About the overlay
  </button>
</CornerCard>

<style>
  dl {
    display: grid;
    min-height: 32px;
    gap: 2px var(--space-2);
    grid-template-columns: fit-content(45%) 1fr;
    overflow-y: auto;
  }

  button {
    align-self: flex-start;
  }
</style>
