<!-- Everyone whom a zone binds, inside or outside, and how far the last push has got with each. -->
<script lang="ts">
  import type { Zone } from "../api/generated/api";
  import Emblem from "../cards/Emblem.svelte";
  import Icon from "../controls/Icon.svelte";
  import VirtualList from "../controls/VirtualList.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { capitalised } from "../shell/wording";
  import { byDelivery } from "./delivery";

  let { zone }: { zone: Zone } = $props();
  const { picture, selection, actions } = useDesk();
  const ROW_PX = 30;
  const rows = $derived(byDelivery(picture.boundBy(zone.id)));
</script>

{#if rows.length === 0}
  <p class="small dim">The zone binds nobody now.</p>
{/if}
<VirtualList
  items={rows}
  heightOf={() => ROW_PX}
  role="group"
  aria-label="Bound members"
  style="margin: 0 calc(-1 * var(--space-3))"
>
  {#snippet row({ id, member, words, icon, tone })}
    <button
      class="list-row"
      aria-current={selection.ids.has(id)}
      data-testid="bound-{id}"
      onclick={(event) => selection.click(id, event.shiftKey)}
      oncontextmenu={({ clientX: x, clientY: y }) =>
        actions.offer(id, selection.ids, { x, y })}
    >
      <Emblem discipline={member.discipline} size={20} />
      <strong class="clip">{member.callsign}</strong>
      {#if member.outside.includes(zone.id)}<span class="small dim">
          outside
        </span>{/if}
      {#if member.override}<span class="small warn">overridden</span>{/if}
      <span class="row small figures state {tone}">
        {capitalised(words)}<Icon of={icon} size={14} />
      </span>
    </button>
  {/snippet}
</VirtualList>

<style>
  .state {
    flex: none;
    gap: var(--space-1);
    margin-left: auto;
  }
</style>
