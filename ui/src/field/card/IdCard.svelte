<!-- Every field of a card that this member may see, the agency's own included. -->
<script lang="ts">
  import type { Card, MemberView } from "../../api/generated/api";
  import { DISCIPLINES, ROLES } from "../../cards/disciplines";
  import Emblem from "../../cards/Emblem.svelte";
  import FieldRows from "../../cards/FieldRows.svelte";
  import { fieldText } from "../../cards/fields";
  import { useField } from "../field.svelte";
  import { BlobUrl } from "../messages/blob-url.svelte";

  interface Props {
    member: MemberView;
    card: Card;
    gained?: string[];
  }

  let { member, card, gained }: Props = $props();
  const { hub, picture } = useField();
  const { id, photo: version } = $derived(member);
  const name = $derived(fieldText(card, "name") || member.callsign);
  const photo = new BlobUrl(() => (version === null ? null : hub.photo(id)));
</script>

<section class="stack" aria-label="ID card">
  <div class="row top">
    {#if photo.url}
      <img src={photo.url} alt="Photo of {member.callsign}" />
    {:else}
      <Emblem discipline={member.discipline} size={64} />
    {/if}
    <div class="lines grow prose">
      <h2>{name}</h2>
      {#if name !== member.callsign}<strong>{member.callsign}</strong>{/if}
      <span class="small soft">
        {DISCIPLINES[member.discipline].label} · {ROLES[member.role]}
      </span>
      {#if member.unverified}<strong class="warn">Unverified</strong>{/if}
      {#if !card.agency && member.role !== "guest"}<span class="small soft">
          {picture.settings.agency}
        </span>{/if}
    </div>
  </div>
  <dl class="prose">
    <FieldRows {card} {picture} {gained} except={["name"]} />
  </dl>
</section>

<style>
  .top {
    gap: 14px;
  }

  img {
    width: 90px;
    height: 108px;
    border-radius: var(--radius);
    object-fit: cover;
  }

  h2 {
    font-size: var(--text-xl);
  }

  dl:not(:has(:global(dt))) {
    display: none;
  }

  dl {
    padding-top: var(--space-3);
    border-top: 1px solid var(--line);
  }
</style>
