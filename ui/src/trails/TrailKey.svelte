<!-- Whose trails are on the map, each with a way to hide it. -->
<script lang="ts">
  import { Route, X } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import { lookUp } from "../live/by-id";
  import { useDesk } from "../shell/desk.svelte";
  import { trailInBrief } from "./trail";

  const { trails, picture } = useDesk();
  const MOST_NAMED = 3;
  const ids = $derived(Object.keys(trails.shown));
</script>

{#if ids.length > MOST_NAMED}
  <p class="floating row small map-note">
    <Icon of={Route} size={14} />{ids.length} trails
    <IconButton
      icon={X}
      label="Hide the trails"
      onclick={() => trails.hide(ids)}
    />
  </p>
{:else}
  {#each lookUp(picture.members, ids) as { id, callsign, discipline } (id)}
    <p class="floating row small map-note" data-testid="trail-{id}">
      <span class="row" style:color="var(--{discipline})">
        <Icon of={Route} size={14} />
      </span>
      <span class="clip">
        <strong>{callsign}</strong>
        <span class="dim">{trailInBrief(trails.shown[id] ?? [])}</span>
      </span>
      <IconButton
        icon={X}
        label="Hide the trail of {callsign}"
        onclick={() => trails.hide([id])}
      />
    </p>
  {/each}
{/if}
