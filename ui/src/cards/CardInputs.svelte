<!-- An input for each field of an ID card. -->
<script lang="ts">
  import { Plus, X } from "lucide";
  import type { Attempt } from "../api/attempt.svelte";
  import type { Card } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import Select from "../controls/Select.svelte";
  import { capitalised } from "../shell/wording";
  import { isList, type CardForm } from "./card-form";
  import { fieldLabel, fieldText } from "./fields";

  interface Props {
    /** The card as it was before editing. */
    card: Card;
    form: CardForm;
    attempt: Attempt;
  }

  let { card, form = $bindable(), attempt }: Props = $props();
  const USUAL = ["", "available", "assigned", "unavailable"];
  const availabilities = $derived(
    [
      ...USUAL,
      ...[fieldText(card, "availability")].filter(
        (own) => !USUAL.includes(own),
      ),
    ].map((value) => ({
      value,
      label: capitalised(value) || "Not stated",
    })),
  );
</script>

{#each Object.keys(form.texts) as field (field)}
  <label class="field">
    <span>{fieldLabel(field)}</span>
    {#if field === "availability"}
      <Select
        label="Availability"
        options={availabilities}
        bind:value={
          () => form.texts[field] ?? "", (value) => (form.texts[field] = value)
        }
      />
    {:else}
      <input
        class="input"
        placeholder={isList(card, field) ? "Separate with commas" : ""}
        aria-invalid={attempt.blames(`card.${field}`)}
        bind:value={form.texts[field]}
      />
    {/if}
  </label>
{/each}

{#each Object.entries(form.dated) as [field, rows] (field)}
  <div class="field dated" role="group" aria-label={fieldLabel(field)}>
    <span>{fieldLabel(field)}</span>
    {#each rows as row, index (row)}
      <div class="row">
        <input
          class="input"
          aria-label="Title"
          placeholder="Title"
          required={row.expires !== ""}
          bind:value={row.name}
        />
        <input
          class="input date"
          aria-label="Expires"
          placeholder="Expires YYYY-MM-DD"
          bind:value={row.expires}
        />
        <IconButton
          icon={X}
          label="Remove this entry"
          onclick={() => rows.splice(index, 1)}
        />
      </div>
    {/each}
    <button
      type="button"
      class="row small accent"
      onclick={() => rows.push({ name: "", expires: "" })}
    >
      <Icon of={Plus} size={14} />Add an entry
    </button>
  </div>
{/each}

<style>
  .dated {
    grid-column: 1 / -1;
  }

  .date {
    flex: none;
    width: 176px;
  }

  button {
    align-self: flex-start;
    gap: var(--space-1);
    padding: 2px 0;
    font-weight: 550;
  }
</style>
