<!-- The people whom the directory has found. -->
<script lang="ts">
  import { LocateFixed } from "lucide";
  import type { Listing, MemberId, MemberView } from "../api/generated/api";
  import Emblem from "../cards/Emblem.svelte";
  import { availabilityTone, fieldText } from "../cards/fields";
  import IconButton from "../controls/IconButton.svelte";
  import { formatDistance } from "../notation/quantities";
  import { useDesk } from "../shell/desk.svelte";
  import { capitalised } from "../shell/wording";
  import { gistOf } from "./listings.svelte";

  interface Props {
    items: Listing[];
    ticked: MemberId[];
    onopen: (member: MemberView) => void;
    onlocate: (member: MemberView) => void;
  }

  let { items, ticked = $bindable(), onopen, onlocate }: Props = $props();
  const { picture } = useDesk();

  function tick(id: MemberId, on: boolean) {
    ticked = on ? [...ticked, id] : ticked.filter((other) => other !== id);
  }
</script>

<ul aria-label="People">
  {#each items as listing (listing.member.id)}
    {@const { member, distance_m } = listing}
    {@const { id, callsign, card, discipline, sensor } = member}
    {@const availability = fieldText(card, "availability")}
    {@const gist = gistOf(listing, picture.ownFields)}
    <li class="list-row">
      <input
        type="checkbox"
        aria-label="Tick {callsign}"
        bind:checked={() => ticked.includes(id), (on) => tick(id, on)}
      />
      <button type="button" class="grow cells" onclick={() => onopen(member)}>
        <span class="row">
          <Emblem {discipline} {sensor} size={22} />
          <strong class="clip">{callsign}</strong>
        </span>
        <span class="clip">{fieldText(card, "name")}</span>
        <span class="clip small dim">{fieldText(card, "agency")}</span>
        <span class="row small">
          {#if member.unverified}<span class="badge">Unverified</span>{/if}
          <span class="clip" title={gist}>{gist}</span>
        </span>
        <span class="clip small {availabilityTone(availability)}">
          {capitalised(availability)}
        </span>
        <span class="small figures distance">
          {distance_m === null ? "" : formatDistance(distance_m)}
        </span>
      </button>
      <IconButton
        icon={LocateFixed}
        label="Select {callsign} on the map"
        onclick={() => onlocate(member)}
      />
    </li>
  {/each}
</ul>

<style>
  li {
    padding: 0 var(--space-1);
    border-bottom: 1px solid var(--line);
  }

  .cells {
    display: grid;
    height: 38px;
    align-items: center;
    gap: var(--space-3);
    grid-template-columns: 150px 150px 130px minmax(0, 1fr) 80px 60px;
    outline-offset: -2px;
    text-align: left;
  }

  .distance {
    text-align: right;
  }
</style>
