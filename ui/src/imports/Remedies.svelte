<!-- What the dispatcher can tell the hub about a file that was not read, or was read by a guess. -->
<script lang="ts">
  import { untrack } from "svelte";
  import Select from "../controls/Select.svelte";
  import { optionsOf } from "../shell/tables";
  import type { ImportJob } from "./job.svelte";

  let { job }: { job: ImportJob } = $props();
  const CODE_PAGES: { value: string; label: string }[] = optionsOf({
    "": "As guessed",
    "utf-8": "UTF-8",
    "windows-1252": "Western European (1252)",
    "windows-1250": "Central European (1250)",
    "windows-1251": "Cyrillic (1251)",
    "windows-1253": "Greek (1253)",
    "windows-1254": "Turkish (1254)",
    "windows-1255": "Hebrew (1255)",
    "windows-1256": "Arabic (1256)",
    "windows-1257": "Baltic (1257)",
    "windows-1258": "Vietnamese (1258)",
    "windows-874": "Thai (874)",
    shift_jis: "Japanese (Shift JIS)",
    gbk: "Simplified Chinese (GBK)",
    big5: "Traditional Chinese (Big5)",
    "euc-kr": "Korean (EUC-KR)",
  });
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
  <div class="row">
    <span class="figures">Code page</span>
    <Select
      label="Code page"
      options={CODE_PAGES}
      bind:value={
        () => job.hints.encoding ?? "",
        (encoding) => job.read({ encoding: encoding || undefined })
      }
    />
  </div>
{/if}
