<!-- The fields that the agency adds to every card. -->
<script lang="ts">
  import { Plus, X } from "lucide";
  import { Attempt } from "../api/attempt.svelte";
  import Dialog from "../controls/Dialog.svelte";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import Select from "../controls/Select.svelte";
  import { same } from "../live/same";
  import { useDesk } from "../shell/desk.svelte";
  import { optionsOf } from "../shell/tables";
  import { keyed, KINDS, type OwnField } from "./own-fields";

  let { onclose }: { onclose: () => void } = $props();
  const desk = useDesk();
  const { hub, picture } = desk;
  const attempt = new Attempt();
  const first = picture.ownFields;
  const rows = $state<OwnField[]>(first.map((spec) => ({ ...spec })));

  async function save() {
    await hub.changeSettings({ card_fields: keyed(rows) });
    onclose();
  }
</script>

<Dialog
  title="The agency's own card fields"
  widthPx={560}
  problem={attempt.problem}
  precious={!same(keyed(rows), first)}
  {onclose}
  ongiveway={() => (desk.dialog = null)}
  onsubmit={() => attempt.run(save)}
>
  <p class="dim">
    They follow the built-in fields on every card, and are protected like them.
    Taking one away leaves what the cards hold in it.
  </p>
  <div class="field">
    {#each rows as row, index (row)}
      <div class="own">
        <input
          class="input"
          required
          aria-label="Field name"
          placeholder="Blood group"
          aria-invalid={attempt.problem?.concerns(`card_fields[${index}]`)}
          bind:value={row.label}
          {@attach (input) => {
            if (!row.key) input.focus();
          }}
        />
        <Select label="Kind" options={optionsOf(KINDS)} bind:value={row.kind} />
        <IconButton
          icon={X}
          label="Remove this field"
          onclick={() => rows.splice(index, 1)}
        />
      </div>
    {/each}
  </div>
  {#snippet actions()}
    <button
      type="button"
      class="button"
      onclick={() => rows.push({ key: null, label: "", kind: "text" })}
    >
      <Icon of={Plus} size={14} />Add a field
    </button>
    <span class="grow"></span>
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={attempt.busy}>Save</button>
  {/snippet}
</Dialog>

<style>
  .own {
    display: grid;
    align-items: center;
    gap: var(--space-2);
    grid-template-columns: minmax(0, 1fr) 200px auto;
  }
</style>
