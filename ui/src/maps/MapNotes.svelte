<!-- Why there is no map in view, and the credit for what is. Its parts wrap in the row of the map's footer. -->
<script lang="ts">
  import { covers, extentOfMap } from "../map/extent";
  import { useDesk } from "../shell/desk.svelte";

  const desk = useDesk();
  const { steering, atlas } = desk;
  const away = $derived(
    atlas.chosen && steering.view && !covers(atlas.chosen, steering.view)
      ? atlas.chosen
      : null,
  );
</script>

{#if atlas.absence}
  <p class="floating row small note">
    <span class="clip">{atlas.absence}</span>
    <button class="accent" onclick={() => (desk.dialog = { kind: "settings" })}>
      Choose a map
    </button>
  </p>
{:else if away}
  <p class="floating row small note">
    <span class="clip">No map here.</span>
    <button class="accent" onclick={() => steering.visit(extentOfMap(away))}>
      Go to {away.name}
    </button>
  </p>
{/if}
{#if atlas.chosen?.attribution}
  <p class="clip dim credit">{atlas.chosen.attribution}</p>
{/if}

<style>
  .note {
    margin: var(--space-2) var(--space-3) 10px;
    padding: 3px 9px;
    border-radius: var(--radius);
    box-shadow: none;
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
