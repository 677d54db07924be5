<!-- Every field of an ID card, the agency's own included, and where the member is. -->
<script lang="ts">
  import type { Card, MemberView } from "../api/generated/api";
  import { lookUp } from "../live/by-id";
  import { formatCoordinate } from "../notation/coordinates";
  import { formatDistance } from "../notation/quantities";
  import { useDesk } from "../shell/desk.svelte";
  import FieldRows from "./FieldRows.svelte";

  interface Props {
    member: MemberView;
    card: Card;
    located: boolean;
    gained?: string[];
  }

  let { member, card, located, gained }: Props = $props();
  const { picture } = useDesk();
  const fix = $derived(picture.fixOf(member));
  const zones = $derived(
    lookUp(picture.zones, member.zones).map(({ name }) => name),
  );
</script>

<dl class="prose">
  <FieldRows {card} {picture} {gained} except={["name", "availability"]} />
  {#if located && fix}
    <dt class="dim">Location</dt>
    <dd class="figures">
      {formatCoordinate(fix)}
      {#if fix.accuracy_m}<span class="dim">
          ± {formatDistance(fix.accuracy_m)}
        </span>{/if}
    </dd>
  {/if}
  {#if located && zones.length > 0}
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
    grid-template-columns: 116px minmax(0, 1fr);
  }
</style>
