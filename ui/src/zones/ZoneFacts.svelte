<!-- What is unusual about a zone, and must be seen whichever tab is open. -->
<script lang="ts">
  import { CircleDot, ScanEye, TriangleAlert, Users } from "lucide";
  import type { Zone } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import { sentence } from "../selectors/sentence";
  import { useDesk } from "../shell/desk.svelte";
  import { anchorOf, around, shapeOf, viewerOf } from "./shape";

  let { zone }: { zone: Zone } = $props();
  const { picture, zoning, steering } = useDesk();
  const CLOSE_UP_M = 60;
  const anchor = $derived(anchorOf(zone));
  const viewer = $derived(viewerOf(zone));
</script>

{#if zone.crosses_at}
  {@const { lat, lon } = zone.crosses_at}
  <p class="row small warn">
    <Icon of={TriangleAlert} size={14} />
    <span class="grow">
      The outline crosses itself. Both sides count as inside.
    </span>
    <button
      class="link"
      onclick={() => steering.show(around(lat, lon, CLOSE_UP_M))}
    >
      Show where
    </button>
  </p>
{/if}
{#if anchor}
  <p class="row small">
    <Icon of={CircleDot} size={14} />
    <span class="grow clip">Moves with {picture.callsignOf(anchor)}</span>
    <button class="link" onclick={() => zoning.alter(zone, shapeOf(zone))}>
      Pin
    </button>
  </p>
{:else if viewer}
  <p class="row small">
    <Icon of={ScanEye} size={14} />
    <span class="grow clip">
      Follows {viewer === picture.meId
        ? "your view"
        : `the view of ${picture.callsignOf(viewer)}`}
    </span>
    <button
      class="link"
      onclick={() => zoning.alter(zone, { follow_view: false })}
    >
      Lock
    </button>
  </p>
{/if}
{#if zone.who}
  {@const words = sentence(zone.who, picture)}
  <p class="row small" title={words}>
    <Icon of={Users} size={14} /><span class="clip">{words}</span>
  </p>
{/if}
