<!-- An incident's areas with their access levels, and who is in one without it. -->
<script lang="ts">
  import type { Incident } from "../api/generated/api";
  import { useDesk } from "../shell/desk.svelte";
  import { listed } from "../shell/wording";

  let { incident }: { incident: Incident } = $props();
  const { picture, selection } = useDesk();
</script>

<ul class="small" aria-label="Areas">
  {#each incident.areas as { zone, access_level } (zone)}
    {@const intruders = picture
      .inside(zone)
      .filter(({ breaches }) => breaches.includes(zone))}
    <li class="lines">
      <span class="row">
        <span class="grow clip">{picture.zoneName(zone)}</span>
        <span class="dim figures">
          {access_level > 0 ? `access level ${access_level}` : "open to all"}
        </span>
      </span>
      {#if intruders.length > 0}
        <button
          class="bad prose"
          title="Select them, to talk"
          onclick={() => selection.pick(intruders.map(({ id }) => id))}
        >
          Without access: {listed(intruders.map(({ callsign }) => callsign))}
        </button>
      {/if}
    </li>
  {:else}
    <li class="dim">It has no area yet, so nobody is asked to check in.</li>
  {/each}
  {#if incident.staging}
    <li class="row">
      <span class="grow clip">{picture.zoneName(incident.staging)}</span>
      <span class="dim">checks in</span>
    </li>
  {/if}
</ul>

<style>
  ul {
    max-height: 110px;
    overflow-y: auto;
    line-height: 1.55;
  }

  button {
    font-weight: 600;
    text-align: left;
  }
</style>
