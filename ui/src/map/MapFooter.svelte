<!-- The coordinate under the pointer, the scale, and the map's credit or its absence. -->
<script lang="ts">
  import { useDesk } from "../shell/desk.svelte";
  import { covers, extentOfMap } from "./extent";
  import { formatCoordinate, scaleBar } from "./readout";

  const desk = useDesk();
  const { steering, atlas } = desk;
  const place = $derived(steering.pointer ?? steering.view);
  const scale = $derived(
    steering.view && scaleBar(steering.view.lat, steering.view.zoom),
  );
  const away = $derived(
    atlas.chosen && steering.view && !covers(atlas.chosen, steering.view)
      ? atlas.chosen
      : null,
  );
</script>

<div class="footer small">
  {#if place && scale}
    <p class="floating row figures readout">
      {formatCoordinate(place.lat, place.lon)}
      <span class="scale" style:width="{scale.widthPx}px"></span>
      {scale.label}
    </p>
  {/if}
  {#if atlas.absence}
    <p class="floating row readout">
      <span class="clip">{atlas.absence}</span>
      <button
        class="accent"
        onclick={() => (desk.dialog = { kind: "settings" })}
      >
        Choose a map
      </button>
    </p>
  {:else if away}
    <p class="floating row readout">
      <span class="clip">No map here.</span>
      <button class="accent" onclick={() => steering.visit(extentOfMap(away))}>
        Go to {away.name}
      </button>
    </p>
  {/if}
  {#if atlas.chosen?.attribution}
    <p class="clip dim credit">{atlas.chosen.attribution}</p>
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
    margin: var(--space-2) var(--space-3) 10px;
    padding: 3px 9px;
    border-radius: var(--radius);
    box-shadow: none;
  }

  .figures {
    flex: none;
  }

  .scale {
    height: 6px;
    margin-left: var(--space-1);
    border: 1.5px solid var(--text-dim);
    border-top: 0;
  }

  button {
    flex: none;
    font-weight: 600;
    pointer-events: auto;
  }

  .credit {
    margin-left: auto;
    padding: 2px var(--space-2);
    border-top-left-radius: var(--radius-s);
    background: var(--panel);
    font-size: var(--text-xs);
  }
</style>
