<!-- Who is selected, when it is more than one. -->
<script lang="ts">
  import { X } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import Emblem from "./Emblem.svelte";
  import MapCard from "./MapCard.svelte";

  const MOST_NAMED = 40;
  const { selection } = useDesk();
  const unnamed = $derived(selection.members.length - MOST_NAMED);
</script>

<MapCard label="Selection" testid="selection-card">
  {#snippet header()}
    <h2 class="grow">{selection.members.length} selected</h2>
  {/snippet}
  <ul class="chips">
    {#each selection.members.slice(0, MOST_NAMED) as { id, callsign, discipline, sensor } (id)}
      <li>
        <button
          class="chip"
          aria-label="Leave out {callsign}"
          onclick={() => selection.click(id, true)}
        >
          <Emblem {discipline} {sensor} size={16} />
          <span class="clip">{callsign}</span>
          <Icon of={X} size={12} />
        </button>
      </li>
    {/each}
    {#if unnamed > 0}
      <li class="chip dim">and {unnamed} more</li>
    {/if}
  </ul>
</MapCard>

<style>
  ul {
    max-height: 130px;
    overflow-y: auto;
  }

  button {
    padding: 3px 6px 3px 4px;
  }
</style>
