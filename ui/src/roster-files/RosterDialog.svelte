<!-- A roster before it is imported: how its columns are matched, and what would come of it. -->
<script lang="ts">
  import { untrack } from "svelte";
  import type { RosterOutcome } from "../api/generated/api";
  import type { DroppedFile } from "../backend/backend";
  import Dialog from "../controls/Dialog.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { count } from "../shell/wording";
  import ColumnList from "./ColumnList.svelte";
  import Findings from "./Findings.svelte";
  import { chooseRoster } from "./items";
  import { RosterJob } from "./job.svelte";
  import { RosterRoutes } from "./routes";
  import { tally } from "./wording";

  let { file, onclose }: { file: DroppedFile; onclose: () => void } = $props();
  const desk = useDesk();
  const job = $derived(new RosterJob(new RosterRoutes(desk.backend), file));
  const { preview } = $derived(job);
  $effect(() => {
    const begun = job;
    untrack(() => void begun.read());
  });

  function imported(outcome: RosterOutcome) {
    desk.toasts.say("good", `Imported ${file.name}: ${tally(outcome)}`);
    onclose();
  }
</script>

<Dialog
  title="Import {file.name}"
  widthPx={preview ? 1040 : 460}
  testid="roster-import"
  problem={job.importing.problem}
  {onclose}
  ongiveway={() => (desk.dialog = null)}
  onsubmit={() => job.accept(imported)}
>
  {#if preview}
    <div class="panes" aria-busy={job.reading}>
      <section class="stack">
        <h3 class="caption">Columns</h3>
        <ColumnList {job} columns={preview.columns} />
      </section>
      <section class="stack">
        <h3 class="caption">Preview</h3>
        <Findings {job} {preview} />
      </section>
    </div>
  {:else if job.reading}
    <p class="dim">Reading…</p>
  {:else}
    <ProblemNote detail={job.problem?.message} />
  {/if}
  {#snippet actions()}
    <p class="grow small" role="status">
      {#if preview && preview.fault_count > 0}
        <span class="bad">
          {count(preview.fault_count, "fault")}. Nothing is imported while there
          is one.
        </span>
      {:else if preview}
        {tally(preview)}.
        <span class="dim">An empty cell leaves its field as it is.</span>
      {/if}
    </p>
    <button type="button" class="button" onclick={() => chooseRoster(desk)}>
      Choose another file
    </button>
    <button class="button primary" disabled={!job.ready}>
      {job.importing.busy ? "Importing…" : "Import"}
    </button>
  {/snippet}
</Dialog>

<style>
  /* Of one height whatever is found, so that a column holds still while it is matched. */
  .panes {
    display: grid;
    height: 520px;
    min-height: 160px;
    gap: var(--space-4);
    grid-template: minmax(0, 1fr) / 440px minmax(0, 1fr);
  }

  section {
    gap: var(--space-2);
    padding-right: var(--space-2);
    overflow-y: auto;
  }

  section > :global(*) {
    flex: none;
  }
</style>
