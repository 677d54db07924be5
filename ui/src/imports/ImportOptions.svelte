<!-- What names a file's features, and what its areas and points become. -->
<script lang="ts">
  import type { FileContents } from "../api/generated/api";
  import Choices from "../controls/Choices.svelte";
  import Select from "../controls/Select.svelte";
  import SymbolPicker from "../markers/SymbolPicker.svelte";
  import { optionsOf } from "../shell/tables";
  import type { ImportJob } from "./job.svelte";

  let { job, contents }: { job: ImportJob; contents: FileContents } = $props();
  const namings = $derived([
    ...(contents.name_by === null
      ? [{ value: "", label: "Their own names" }]
      : []),
    ...contents.attributes.map(({ key, example }) => ({
      value: key,
      label: `${key}: ${example}`,
    })),
  ]);
</script>

<div class="options">
  {#if namings.length > 1}
    <span>Name by</span>
    <Select
      label="Name by"
      options={namings}
      bind:value={() => job.nameBy ?? "", (key) => job.rename(key || null)}
    />
  {/if}
  {#if contents.areas > 0}
    <span>Areas as</span>
    <Choices
      wide
      label="Areas as"
      value={job.areas}
      choices={optionsOf({ zones: "Zones", overlay: "Overlay" })}
      onchoose={(areas) => (job.areas = areas)}
    />
  {/if}
  {#if contents.points > 0}
    <span>Points as</span>
    <Choices
      wide
      label="Points as"
      value={job.points}
      choices={optionsOf({ markers: "Markers", overlay: "Overlay" })}
      onchoose={(points) => (job.points = points)}
    />
  {/if}
</div>
{#if contents.points > 0}
  <SymbolPicker
    bind:value={() => job.symbol, (symbol) => (job.symbol = symbol)}
  />
{/if}

<style>
  .options {
    display: grid;
    align-items: center;
    gap: var(--space-2);
    grid-template-columns: auto minmax(0, 1fr);
  }
</style>
