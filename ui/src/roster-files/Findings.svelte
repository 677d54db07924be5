<!-- What is wrong in a roster, what was guessed, and its first rows as the hub understood them. -->
<script lang="ts">
  import type { DateOrder, RosterPreview } from "../api/generated/api";
  import Select from "../controls/Select.svelte";
  import CodePageChoice from "../imports/CodePageChoice.svelte";
  import { optionsOf } from "../shell/tables";
  import { capitalised } from "../shell/wording";
  import type { RosterJob } from "./job.svelte";

  let { job, preview }: { job: RosterJob; preview: RosterPreview } = $props();
  const ORDERS = optionsOf<DateOrder | "">({
    "": "As the file shows",
    day_first: "Day first: 03/04 is 3 April",
    month_first: "Month first: 03/04 is March 4",
  });
  const OUTCOMES = { added: "New", changed: "Changed", unchanged: "Unchanged" };
  const { faults, notes, rows } = $derived(preview);
  const noted = (words: RegExp) => notes.some((note) => words.test(note));
  const doubtsDates = $derived(
    faults.some(({ kind }) => kind === "ambiguous_date") || noted(/^Dates /),
  );
  const unlisted = $derived(preview.fault_count - faults.length);
  const unshown = $derived(
    preview.added + preview.changed + preview.unchanged - rows.length,
  );
</script>

{#if doubtsDates || job.hints.dates}
  <div class="row">
    <span>Dates</span>
    <Select
      label="Order of day and month"
      options={ORDERS}
      bind:value={
        () => job.hints.dates ?? "",
        (dates) => job.read({ dates: dates || undefined })
      }
    />
  </div>
{/if}
{#if noted(/code page/) || job.hints.encoding}
  <CodePageChoice
    encoding={job.hints.encoding}
    onchoose={(encoding) => job.read({ encoding })}
  />
{/if}
{#if faults.length > 0}
  <ul class="stack well small prose faults" aria-label="Faults">
    {#each faults as { row, detail }, index (index)}
      <li>
        {#if row}<strong class="bad">Row {row}</strong>{/if}
        {capitalised(detail)}
      </li>
    {/each}
    {#if unlisted > 0}<li class="dim">And {unlisted} more.</li>{/if}
  </ul>
{/if}
{#each notes as note, index (index)}<p class="small dim prose">{note}</p>{/each}
<ul class="stack rows" aria-label="Members">
  {#each rows as { row, callsign, values, outcome } (row)}
    <li class="lines">
      <span class="row">
        <strong class="clip grow">{callsign}</strong>
        {#if outcome}
          <span
            class="chip"
            class:good={outcome === "added"}
            class:warn={outcome === "changed"}
          >
            {OUTCOMES[outcome]}
          </span>
        {/if}
      </span>
      <span class="small prose">
        {#each values as [label, value], index (index)}
          <span class="value"><span class="dim">{label}</span> {value}</span>
        {/each}
      </span>
    </li>
  {/each}
  {#if unshown > 0}<li class="small dim">
      And {unshown.toLocaleString("en")} more.
    </li>{/if}
</ul>

<style>
  .faults {
    gap: 6px;
    background: var(--bad-wash);
  }

  .rows {
    gap: var(--space-2);
  }

  .rows li {
    padding-top: var(--space-2);
    border-top: 1px solid var(--line);
  }

  .value {
    display: inline-block;
    margin-right: var(--space-3);
  }
</style>
