<!-- Every field of an ID card, the agency's own included, and where the member is. -->
<script lang="ts">
  import type { MemberView } from "../api/generated/api";
  import { lookUp } from "../live/by-id";
  import { formatCoordinate } from "../notation/coordinates";
  import { formatDistance } from "../notation/quantities";
  import { useDesk } from "../shell/desk.svelte";
  import {
    entriesOf,
    fieldLabel,
    fieldsOf,
    fieldText,
    isExpired,
  } from "./fields";

  let { member }: { member: MemberView } = $props();
  const { picture } = useDesk();
  const IN_HEADER = ["name", "availability"];
  const fields = $derived(
    fieldsOf(member.card).filter((field) => !IN_HEADER.includes(field)),
  );
  const fix = $derived(picture.fixOf(member));
  const zones = $derived(
    lookUp(picture.zones, member.zones).map(({ name }) => name),
  );
</script>

<dl class="prose">
  {#each fields as field (field)}
    {@const value = member.card[field]}
    <dt class="dim">{fieldLabel(field)}</dt>
    <dd>
      {#if Array.isArray(value)}
        <ul class="chips">
          {#each entriesOf(value) as entry, index (index)}
            {@const expired = isExpired(entry, picture.nowMs)}
            <li class="chip" class:expired>
              {entry.name}
              {#if entry.expires}
                <span class={["figures", expired ? "bad" : "dim"]}>
                  {expired ? "expired" : "until"}
                  {entry.expires}
                </span>
              {/if}
            </li>
          {/each}
        </ul>
      {:else}
        {fieldText(member.card, field)}
      {/if}
    </dd>
  {/each}
  {#if fix}
    <dt class="dim">Position</dt>
    <dd class="figures">
      {formatCoordinate(fix)}
      {#if fix.accuracy_m}<span class="dim">
          ± {formatDistance(fix.accuracy_m)}
        </span>{/if}
    </dd>
  {/if}
  {#if zones.length > 0}
    <dt class="dim">Inside</dt>
    <dd>{zones.join(", ")}</dd>
  {/if}
</dl>

<style>
  dl {
    display: grid;
    align-items: baseline;
    gap: 9px var(--space-3);
    padding-top: var(--space-3);
    border-top: 1px solid var(--line);
    grid-template-columns: 104px minmax(0, 1fr);
  }

  .expired {
    background: var(--bad-wash);
  }
</style>
