<!-- The entries of a list in which each can expire. -->
<script lang="ts">
  import { Plus, X } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { isDate, type DatedRow } from "./card-form";
  import { expiryOf } from "./fields";

  interface Props {
    label: string;
    rows: DatedRow[];
    /** The list was refused, so a date that is not whole is no longer just being typed. */
    refused: boolean;
  }

  let { label, rows = $bindable(), refused }: Props = $props();
  const { picture } = useDesk();
</script>

<div class="field" role="group" aria-label={label}>
  <span class="clip">{label}</span>
  {#each rows as row, index (row)}
    {@const day = row.expires.trim()}
    {@const { words, tone } = expiryOf(
      { ...row, expires: isDate(day) ? day : null },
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
        aria-invalid={refused && day !== "" && !isDate(day)}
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
