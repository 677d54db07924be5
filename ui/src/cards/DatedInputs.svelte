<!-- The entries of a list in which each can expire. -->
<script lang="ts">
  import { Plus, X } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import type { DatedRow } from "./card-form";
  import { expiryOf } from "./fields";

  let { label, rows = $bindable() }: { label: string; rows: DatedRow[] } =
    $props();
  const { picture } = useDesk();
  const WHOLE_DATE = /^\d{4}-\d\d-\d\d$/;
</script>

<div class="field" role="group" aria-label={label}>
  <span class="clip">{label}</span>
  {#each rows as row, index (row)}
    {@const { words, tone } = expiryOf(
      { ...row, expires: WHOLE_DATE.test(row.expires) ? row.expires : null },
      picture.nowMs,
    )}
    <div class="row">
      <input
        class="input"
        aria-label="Title"
        placeholder="Title"
        required={row.expires !== ""}
        bind:value={row.name}
      />
      {#if tone !== "dim"}<span class="small figures {tone}">{words}</span>{/if}
      <input
        class="input date"
        aria-label="Expires"
        title="The last day on which it holds"
        placeholder="YYYY-MM-DD"
        bind:value={row.expires}
      />
      <IconButton
        icon={X}
        label="Remove this entry"
        onclick={() => (rows = rows.filter((_, other) => other !== index))}
      />
    </div>
  {/each}
  <button
    type="button"
    class="row link"
    onclick={() => (rows = [...rows, { name: "", expires: "" }])}
  >
    <Icon of={Plus} size={14} />Add an entry
  </button>
</div>

<style>
  .row {
    gap: var(--space-1);
  }

  .date {
    flex: none;
    width: 116px;
  }

  .link {
    align-self: flex-start;
    padding: 2px 0;
  }
</style>
