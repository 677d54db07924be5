<!-- Every field of the member's own card, the agency's own included. -->
<script lang="ts">
  import type { MemberView } from "../../api/generated/api";
  import { DISCIPLINES, ROLES } from "../../cards/disciplines";
  import Emblem from "../../cards/Emblem.svelte";
  import {
    entriesOf,
    fieldLabel,
    fieldsOf,
    fieldText,
    isExpired,
  } from "../../cards/fields";
  import { useField } from "../field.svelte";
  import { BlobUrl } from "../messages/blob-url.svelte";

  let { me }: { me: MemberView } = $props();
  const { hub, picture } = useField();
  const { id, photo: version, card } = $derived(me);
  const photo = new BlobUrl(() => (version === null ? null : hub.photo(id)));
  const fields = $derived(fieldsOf(card).filter((field) => field !== "name"));
</script>

<section class="stack" aria-label="ID card">
  <div class="row top">
    {#if photo.url}
      <img src={photo.url} alt="Photo of {me.callsign}" />
    {:else}
      <Emblem discipline={me.discipline} size={64} />
    {/if}
    <div class="lines grow prose">
      <h2>{fieldText(card, "name") || me.callsign}</h2>
      {#if card.name}<strong>{me.callsign}</strong>{/if}
      <span class="small soft">
        {DISCIPLINES[me.discipline].label} · {ROLES[me.role]}
      </span>
      {#if !card.agency}<span class="small soft">
          {picture.settings.agency}
        </span>{/if}
    </div>
  </div>
  {#if fields.length > 0}
    <dl class="prose">
      {#each fields as field (field)}
        <dt class="dim">{fieldLabel(field)}</dt>
        {#if Array.isArray(card[field])}
          <dd class="chips">
            {#each entriesOf(card[field]) as entry, index (index)}
              {@const expired = isExpired(entry, picture.nowMs)}
              <span class="chip" class:bad={expired}>
                {entry.name}{#if entry.expires}, {expired ? "expired" : "until"}
                  {entry.expires}{/if}
              </span>
            {/each}
          </dd>
        {:else}
          <dd>{fieldText(card, field)}</dd>
        {/if}
      {/each}
    </dl>
  {/if}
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

  dl {
    padding-top: var(--space-3);
    border-top: 1px solid var(--line);
  }
</style>
