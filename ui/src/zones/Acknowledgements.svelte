<!-- Whether the device of each member that a zone binds has taken what was last pushed. -->
<script lang="ts">
  import type { MemberView } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { acknowledgementOf, byDelivery, DELIVERIES } from "./delivery";

  let { members }: { members: MemberView[] } = $props();
  const { selection } = useDesk();
  const MOST_NAMED = 200;
  const rows = $derived(byDelivery(members));
</script>

<section class="well stack small" aria-label="Last push">
  <p class="row" role="status">
    {#if members.length === 0}
      <span class="dim">Nobody is inside.</span>
    {/if}
    {#each DELIVERIES as { delivery, tone } (delivery)}
      {@const size = rows.filter((row) => row.delivery === delivery).length}
      {#if size > 0}<span class="figures {tone}">{size} {delivery}</span>{/if}
    {/each}
  </p>
  {#if members.length > 0}
    <ul class="chips">
      {#each rows.slice(0, MOST_NAMED) as { id, member, delivery, words, icon, tone } (id)}
        <li>
          <button
            class="chip"
            title="{member.callsign}: {words}"
            aria-label="{member.callsign}: {words}"
            data-testid="ack-{id}"
            data-state={acknowledgementOf(member)}
            data-delivery={delivery}
            onclick={(event) => selection.click(id, event.shiftKey)}
          >
            <span class="row {tone}"><Icon of={icon} size={12} /></span>
            <span class="clip">{member.callsign}</span>
          </button>
        </li>
      {/each}
      {#if members.length > MOST_NAMED}
        <li class="chip dim">and {members.length - MOST_NAMED} more</li>
      {/if}
    </ul>
  {/if}
</section>

<style>
  section {
    gap: 6px;
  }

  ul {
    max-height: clamp(45px, 100vh - 930px, 95px);
    overflow-y: auto;
  }

  button:hover {
    background: var(--pressed);
  }

  .chip > .row {
    flex: none;
  }
</style>
