<!-- A file's features by folder, each ticked if it is to come in. -->
<script lang="ts">
  import { Folder, SearchX, Square, SquareCheck, SquareMinus } from "lucide";
  import { untrack } from "svelte";
  import EmptyNote from "../controls/EmptyNote.svelte";
  import FilterField from "../controls/FilterField.svelte";
  import Icon from "../controls/Icon.svelte";
  import ListHeader from "../controls/ListHeader.svelte";
  import PickList from "../controls/PickList.svelte";
  import { FIGURES } from "../markers/symbols";
  import type { Choice } from "./choice.svelte";
  import { candidatesIn, filtered, rowsOf, type Row } from "./rows";

  let { choice }: { choice: Choice } = $props();
  const ROW_PX = 28;
  let query = $state("");
  let list: PickList<Row>;
  const shown = $derived(filtered(choice.all, query));
  const rows = $derived(rowsOf(shown));

  const shareOf = (row: Row) =>
    choice.among(candidatesIn(row)) / candidatesIn(row).length;

  $effect(() => {
    const { pointedOut } = choice;
    if (pointedOut) untrack(() => list.reveal(pointedOut));
  });
</script>

<ListHeader>
  <FilterField label="Filter features" bind:value={query} />
  <button
    class="link"
    title="Tick all that are listed"
    onclick={() => choice.set(shown, true)}
  >
    All
  </button>
  <button
    class="link"
    title="Untick all that are listed"
    onclick={() => choice.set(shown, false)}
  >
    None
  </button>
</ListHeader>
<div class="candidates">
  {#if rows.length === 0}
    <EmptyNote icon={SearchX}>No feature matches “{query}”.</EmptyNote>
  {/if}
  <PickList
    bind:this={list}
    label="Features"
    several
    items={rows}
    rowPx={ROW_PX}
    isPicked={(row) => shareOf(row) === 1}
    onpick={(row) => choice.toggle(candidatesIn(row))}
  >
    {#snippet content(row)}
      {@const share = shareOf(row)}
      {@const filed = "folder" in row && row.folder !== null}
      <span class={["row", share > 0 ? "accent" : "dim", { filed }]}>
        <Icon
          of={share === 1 ? SquareCheck : share > 0 ? SquareMinus : Square}
        />
      </span>
      {#if "holds" in row}
        <strong class="grow clip">{row.name}</strong>
        <span class="small dim figures">
          {row.holds.length.toLocaleString("en")}
        </span>
        <span class="row dim"><Icon of={Folder} size={14} /></span>
      {:else}
        {@const { icon, label } = FIGURES[row.sketch.kind]}
        <span class="grow clip">{row.name}</span>
        <span class="row dim" style:color={row.color} title={label}>
          <Icon of={icon} size={14} />
        </span>
      {/if}
    {/snippet}
  </PickList>
</div>

<style>
  .candidates {
    display: flex;
    flex: 1;
    min-height: 112px;
    flex-direction: column;
    margin-top: var(--space-1);
  }

  .filed {
    margin-left: var(--space-4);
  }
</style>
