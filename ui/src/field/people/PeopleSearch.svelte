<!-- Finds colleagues by anything on their cards that this member may see. -->
<script lang="ts">
  import type { MemberView } from "../../api/generated/api";
  import Emblem from "../../cards/Emblem.svelte";
  import { availabilityTone, fieldText } from "../../cards/fields";
  import ProblemNote from "../../controls/ProblemNote.svelte";
  import { gistOf, Listings } from "../../directory/listings.svelte";
  import { formatDistance } from "../../notation/quantities";
  import { capitalised } from "../../shell/wording";
  import { useField } from "../field.svelte";

  interface Props {
    label: string;
    text: string;
    /** Given where a tap acts on the member. Nobody is listed then until something is typed. */
    verb?: string;
    onpick: (member: MemberView) => void;
  }

  let { label, text = $bindable(), verb, onpick }: Props = $props();
  const { hub, picture, tracker } = useField();
  const listings = new Listings(hub);
  const { found } = listings;
  let nearest = $state(false);
  const searching = $derived(!verb || text.trim() !== "");

  $effect(() => {
    const byDistance = nearest;
    if (!searching) return;
    return listings.keepSearching(text.trim(), () => ({
      near: byDistance ? tracker.latest : null,
    }));
  });
</script>

<div class="row">
  <input
    class="input"
    type="search"
    aria-label={label}
    placeholder={label}
    autocomplete="off"
    bind:value={text}
  />
  {#if !verb}
    <button
      class="button"
      aria-pressed={nearest}
      disabled={!tracker.latest}
      onclick={() => (nearest = !nearest)}
    >
      Nearest
    </button>
  {/if}
</div>
{#if searching}
  <ProblemNote detail={found.problem?.message} />
  {#if found.answer?.items.length === 0}<p class="dim">Nobody matches.</p>{/if}
  <ul aria-label="People" aria-busy={found.outdated}>
    {#each found.answer?.items ?? [] as listing (listing.member.id)}
      {@const { member, distance_m } = listing}
      {@const name = fieldText(member.card, "name")}
      {@const availability = fieldText(member.card, "availability")}
      <li>
        <button class="row" onclick={() => onpick(member)}>
          <Emblem discipline={member.discipline} size={32} />
          <span class="lines grow">
            <strong class="clip">{member.callsign}</strong>
            <span class="clip small soft">
              {[
                member.unverified && "Unverified",
                name !== member.callsign && name,
                gistOf(listing, picture.ownFields),
              ]
                .filter(Boolean)
                .join(" · ")}
            </span>
          </span>
          {#if verb}
            <strong class="accent">{verb}</strong>
          {:else}
            <span class="lines small figures end">
              <span class={availabilityTone(availability)}>
                {capitalised(availability)}
              </span>
              {distance_m === null ? "" : formatDistance(distance_m)}
            </span>
          {/if}
        </button>
      </li>
    {/each}
  </ul>
  {#if found.answer?.next}
    <button class="button" onclick={() => listings.showMore()}>
      Show more
    </button>
  {/if}
{/if}

<style>
  li button {
    width: 100%;
    height: 56px;
    gap: var(--space-3);
    border-bottom: 1px solid var(--line);
  }

  .end {
    align-items: flex-end;
  }
</style>
