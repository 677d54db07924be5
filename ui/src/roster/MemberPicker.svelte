<!-- Ticks members off the roster, one by one or all that a filter finds. -->
<script lang="ts">
  import type { SvelteSet } from "svelte/reactivity";
  import type { MemberId } from "../api/generated/api";
  import Emblem from "../cards/Emblem.svelte";
  import { fieldText } from "../cards/fields";
  import FilterField from "../controls/FilterField.svelte";
  import VirtualList from "../controls/VirtualList.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { search } from "./search";

  let { chosen }: { chosen: SvelteSet<MemberId> } = $props();
  const { picture } = useDesk();
  const ROW_PX = 34;
  let query = $state("");
  const found = $derived(search(picture.roster, query));
  const allChosen = $derived(found.every(({ id }) => chosen.has(id)));

  function set(ids: MemberId[], wanted: boolean) {
    for (const id of ids) {
      if (wanted) chosen.add(id);
      else chosen.delete(id);
    }
  }
</script>

<div class="field">
  <span>Members · {chosen.size}</span>
  <div class="row">
    <FilterField label="Filter by name or skill" bind:value={query} />
    <button
      type="button"
      class="button"
      disabled={found.length === 0}
      onclick={() =>
        set(
          found.map(({ id }) => id),
          !allChosen,
        )}
    >
      {allChosen ? "Untick" : "Tick"} all {found.length}
    </button>
  </div>
  <div class="list">
    <VirtualList
      items={found}
      heightOf={() => ROW_PX}
      role="group"
      aria-label="Members"
    >
      {#snippet row({ id, callsign, discipline, sensor, card })}
        <label class="list-row">
          <input
            type="checkbox"
            bind:checked={() => chosen.has(id), (wanted) => set([id], wanted)}
          />
          <Emblem {discipline} {sensor} size={20} />
          <strong class="clip">{callsign}</strong>
          <span class="grow clip small dim">
            {id === picture.meId ? "You" : fieldText(card, "name")}
          </span>
        </label>
      {/snippet}
    </VirtualList>
  </div>
</div>

<style>
  .list {
    display: flex;
    height: 290px;
    flex-direction: column;
    margin-top: var(--space-1);
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
</style>
