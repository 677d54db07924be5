<!-- The file that is coming in. It stands beside the map, which shows the preview and stays in use. -->
<script lang="ts">
  import { FileUp } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { count } from "../shell/wording";
  import CandidateList from "./CandidateList.svelte";
  import FileNotes from "./FileNotes.svelte";
  import ImportOptions from "./ImportOptions.svelte";
  import type { ImportJob, Phase } from "./job.svelte";
  import Remedies from "./Remedies.svelte";
  import { planInWords } from "./wording";

  let { job }: { job: ImportJob } = $props();
  const { intake } = useDesk();
  const WORK: Partial<Record<Phase, string>> = {
    sending: "Sending it to the hub",
    reading: "Reading",
    listing: "Making the preview",
    importing: "Importing",
  };
  const work = $derived(WORK[job.phase]);
  const waiting = $derived(intake.waiting.length);
</script>

<aside class="right-panel" aria-label="Import" data-phase={job.phase}>
  <header class="row">
    <Icon of={FileUp} size={18} />
    <h2 class="clip grow" title={job.file.name}>{job.file.name}</h2>
    {#if job.contents}<span class="chip">{job.contents.format}</span>{/if}
  </header>
  {#if job.phase === "failed"}
    <div class="stack settings">
      <ProblemNote detail={job.problem?.message} />
      <Remedies {job} />
    </div>
  {:else if job.contents}
    <fieldset inert={job.phase !== "ready"}>
      <div class="stack settings">
        <FileNotes contents={job.contents} />
        <Remedies {job} />
        <ImportOptions {job} contents={job.contents} />
      </div>
      {#if job.choice.all.length > 0}<CandidateList choice={job.choice} />{/if}
    </fieldset>
  {/if}
  <footer class="stack">
    {#if work}
      <label class="field">
        <span role="status">{work}…</span>
        {#if job.phase === "sending"}
          <progress></progress>
        {:else}
          <progress value={job.progress}></progress>
        {/if}
      </label>
    {:else if job.phase === "ready"}
      <p class="small" role="status">This brings in {planInWords(job)}.</p>
    {/if}
    {#if job.phase !== "failed"}<ProblemNote
        detail={job.problem?.message}
      />{/if}
    <div class="row">
      {#if job.phase !== "failed"}
        <button
          class="button primary grow"
          disabled={job.phase !== "ready" || job.choice.chosen.length === 0}
          onclick={() => job.accept()}
        >
          Import
        </button>
      {/if}
      <button class="button" onclick={() => job.cancel()}>Cancel</button>
    </div>
    {#if waiting > 0}
      <p class="row small dim">
        <span class="grow">{count(waiting, "more file")} after this one</span>
        <button class="link" onclick={() => intake.cancelAll()}>
          Cancel all
        </button>
      </p>
    {/if}
  </footer>
</aside>

<style>
  header {
    flex: none;
    height: 42px;
    padding: 0 var(--space-3);
  }

  .chip {
    flex: none;
  }

  fieldset {
    display: flex;
    flex: 1;
    min-height: 0;
    flex-direction: column;
    overflow-y: auto;
  }

  .settings {
    gap: var(--space-2);
    padding: 0 var(--space-3);
  }

  footer {
    gap: var(--space-2);
    margin-top: auto;
    padding: var(--space-2) var(--space-3) var(--space-3);
    border-top: 1px solid var(--line);
  }

  progress {
    width: 100%;
    accent-color: var(--accent);
  }
</style>
