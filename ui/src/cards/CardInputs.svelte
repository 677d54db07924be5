<!-- An input for each field of an ID card, as suits its kind. -->
<script lang="ts">
  import { untrack } from "svelte";
  import type { Attempt } from "../api/attempt.svelte";
  import type { Fields } from "../api/generated/api";
  import Select from "../controls/Select.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { capitalised } from "../shell/wording";
  import type { CardForm } from "./card-form";
  import DatedInputs from "./DatedInputs.svelte";
  import { AVAILABILITIES, fieldLabel, isAmong } from "./fields";

  interface Props {
    form: CardForm;
    /** A field is offered only if it is among all of these. */
    editable: Fields[];
    attempt: Attempt;
  }

  let { form = $bindable(), editable, attempt }: Props = $props();
  const { picture } = useDesk();
  const HINTS: Record<string, string> = {
    list: "Separate with commas",
    date: "YYYY-MM-DD",
    number: "A number",
  };
  const availabilities = [
    ...new Set([
      "",
      ...AVAILABILITIES,
      untrack(() => form.texts.availability ?? ""),
    ]),
  ].map((value) => ({ value, label: capitalised(value) || "Not stated" }));
  const offered = (field: string) =>
    editable.every((fields) => isAmong(field, fields));
  const isLong = (field: string) => form.kinds[field] === "long_text";
  const label = (field: string) => fieldLabel(field, picture.ownFields);
  const texts = $derived(Object.keys(form.texts).filter(offered));
</script>

{#each texts.filter((field) => !isLong(field)) as field (field)}
  <label class="field">
    <span class="clip">{label(field)}</span>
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
        autocomplete="off"
        placeholder={field === "access_level"
          ? "0 to 9"
          : HINTS[form.kinds[field] ?? ""]}
        aria-invalid={attempt.blames(`card.${field}`)}
        bind:value={form.texts[field]}
      />
    {/if}
  </label>
{/each}

<div class="pairs">
  {#each texts.filter(isLong) as field (field)}
    <label class="field">
      <span class="clip">{label(field)}</span>
      <textarea
        class="input"
        rows="2"
        aria-invalid={attempt.blames(`card.${field}`)}
        bind:value={form.texts[field]}></textarea>
    </label>
  {/each}
</div>

<div class="pairs">
  {#each Object.keys(form.dated).filter(offered) as field (field)}
    <DatedInputs
      label={label(field)}
      refused={attempt.blames(`card.${field}`)}
      bind:rows={
        () => form.dated[field] ?? [], (rows) => (form.dated[field] = rows)
      }
    />
  {/each}
</div>

{#if !Object.keys(form.kinds).every(offered)}
  <p class="small dim">Fields that are not disclosed to you are left out.</p>
{/if}

<style>
  .pairs,
  p {
    grid-column: 1 / -1;
  }

  .pairs {
    display: grid;
    gap: inherit;
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
</style>
