<!-- Ticks what a rule discloses: some fields, or the whole card less some. -->
<script lang="ts">
  import { SHORT_CARD, specsWith } from "../cards/fields";
  import { useDesk } from "../shell/desk.svelte";
  import { BESIDE_THE_CARD, disclosedLabel, WHOLE_CARD } from "./wording";

  let {
    fields = $bindable(),
    except = $bindable(),
  }: { fields: string[]; except: string[] } = $props();
  const { picture } = useDesk();
  const whole = $derived(fields.includes(WHOLE_CARD));
  const isOnCard = (key: string) =>
    key !== WHOLE_CARD && !BESIDE_THE_CARD.has(key);
  // A rule may name a field that the agency has not declared.
  const named = [...fields, ...except].filter(isOnCard);
  const keys = $derived(
    [
      ...new Set([
        ...specsWith(picture.ownFields).map(({ key }) => key),
        ...named,
      ]),
    ].filter((key) => !SHORT_CARD.includes(key)),
  );
  const toggled = (list: string[], key: string, within: boolean) =>
    within ? [...list, key] : list.filter((other) => other !== key);

  function tickWhole(on: boolean) {
    const besides = fields.filter((key) => BESIDE_THE_CARD.has(key));
    fields = on ? [WHOLE_CARD, ...besides] : besides;
    except = [];
  }

  const byExcept = (key: string) => whole && isOnCard(key);
  const isTicked = (key: string) =>
    byExcept(key) ? !except.includes(key) : fields.includes(key);

  function tick(key: string, on: boolean) {
    if (byExcept(key)) except = toggled(except, key, !on);
    else fields = toggled(fields, key, on);
  }
</script>

{#snippet box(key: string)}
  {@const label = disclosedLabel(key, picture.ownFields)}
  <label class="row">
    <input
      type="checkbox"
      bind:checked={() => isTicked(key), (on) => tick(key, on)}
    />
    <span class="clip" title={label}>{label}</span>
  </label>
{/snippet}

<fieldset aria-label="What they see">
  <label class="row whole">
    <input type="checkbox" bind:checked={() => whole, tickWhole} />
    <strong>The whole card</strong>
  </label>
  {#each keys as key (key)}
    {@render box(key)}
  {/each}
  <span class="small dim whole">Besides the card</span>
  {#each BESIDE_THE_CARD.keys() as key (key)}{@render box(key)}{/each}
</fieldset>

<style>
  fieldset {
    display: grid;
    gap: 6px var(--space-2);
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }

  .whole {
    grid-column: 1 / -1;
  }
</style>
