<!-- Says that panning changes who is in a zone, for as long as it does. -->
<script lang="ts">
  import { ScanEye } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { colorOf } from "./appearance";

  const { zoning, picture, follower } = useDesk();
</script>

{#each zoning.following as zone (zone.id)}
  <p
    class="floating row small map-note"
    style:border-color={colorOf(zone)}
    data-testid="following-{zone.id}"
  >
    <span class="row" style:color={colorOf(zone)}>
      <Icon of={ScanEye} size={14} />
    </span>
    <button
      class="clip"
      title="Open its panel"
      onclick={() => (zoning.openId = zone.id)}
    >
      <strong>{zone.name}</strong>
      {#if follower.problem}
        <span class="bad">is not following: {follower.problem}</span>
      {:else}
        follows your view <span class="dim">
          · {picture.inside(zone.id).length} inside
        </span>
      {/if}
    </button>
    <button
      class="link"
      onclick={() => zoning.alter(zone, { follow_view: false })}
    >
      Lock
    </button>
  </p>
{/each}

<style>
  .link {
    padding: var(--space-1) var(--space-2);
  }
</style>
