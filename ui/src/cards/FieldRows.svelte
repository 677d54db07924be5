<!-- The fields of an ID card, as the rows of a description list. -->
<script lang="ts">
  import type { Card } from "../api/generated/api";
  import type { Picture } from "../live/picture.svelte";
  import {
    entriesOf,
    expiryOf,
    fieldLabel,
    fieldsOf,
    fieldText,
  } from "./fields";

  interface Props {
    card: Card;
    picture: Picture;
    /** Those that stand in the card's header. */
    except: string[];
    /** Those that have just been disclosed. */
    gained?: string[];
  }

  let { card, picture, except, gained = [] }: Props = $props();
  const fields = $derived(
    fieldsOf(card, picture.ownFields).filter((key) => !except.includes(key)),
  );
</script>

{#each fields as field (field)}
  {@const value = card[field]}
  <dt class={gained.includes(field) ? "accent" : "dim"}>
    {fieldLabel(field, picture.ownFields)}
  </dt>
  <dd>
    {#if Array.isArray(value)}
      <ul class="chips">
        {#each entriesOf(value) as entry, index (index)}
          {@const { words, tone } = expiryOf(entry, picture.nowMs)}
          <li class="chip" data-tone={tone}>
            {entry.name}
            {#if entry.expires}
              <span class="figures {tone}">{words} {entry.expires}</span>
            {/if}
          </li>
        {/each}
      </ul>
    {:else}
      <span class="text">{fieldText(card, field)}</span>
    {/if}
  </dd>
{/each}

<style>
  .text {
    white-space: pre-line;
  }

  .chip {
    flex-wrap: wrap;
    row-gap: 0;
  }

  [data-tone="bad"] {
    background: var(--bad-wash);
  }

  [data-tone="warn"] {
    background: var(--warn-wash);
  }
</style>
