<!-- What the dispatcher can tell the hub about a file that was not read, or was read by a guess. -->
<script lang="ts">
  import { untrack } from "svelte";
  import { useDesk } from "../shell/desk.svelte";
  import CodePageChoice from "./CodePageChoice.svelte";
  import type { ImportJob } from "./job.svelte";

  let { job }: { job: ImportJob } = $props();
  const { intake } = useDesk();
  const code = $derived(job.problem?.code);
  const guessed = $derived(
    job.contents?.notes.some((note) => /code page/i.test(note)),
  );
  let epsg = $state(untrack(() => job.hints.crs?.replace("EPSG:", "")) ?? "");

  function project(event: SubmitEvent) {
    event.preventDefault();
    void job.read({ crs: `EPSG:${epsg.replace(/\D/g, "")}` });
  }
</script>

{#if code === "swapped_coordinates"}
  <button class="button primary" onclick={() => job.read({ swap: "true" })}>
    Swap them
  </button>
{:else if code === "is_roster"}
  <button class="button primary" onclick={() => intake.openAsRoster(job)}>
    Import it as a roster
  </button>
{:else if code === "needs_projection" || job.hints.crs}
  <form class="row" onsubmit={project}>
    <label class="row grow">
      <span class="figures">EPSG code</span>
      <input
        class="input"
        required
        pattern="\D*\d+\s*"
        title="The projection's number, such as 2236"
        placeholder="2236"
        bind:value={epsg}
      />
    </label>
    <button class="button">Read again</button>
  </form>
{:else if job.phase === "failed" && code !== "bad_file"}
  <button class="button" onclick={() => job.read()}>Try again</button>
{/if}
{#if guessed || job.hints.encoding}
  <CodePageChoice
    encoding={job.hints.encoding}
    onchoose={(encoding) => job.read({ encoding })}
  />
{/if}
