<!-- For a device that cannot scan: what to type into it, and the files to carry over. -->
<script lang="ts">
  import { Download } from "lucide";
  import { Attempt } from "../api/attempt.svelte";
  import type { JoinCode, JoinDownload } from "../api/generated/api";
  import CopyField from "../controls/CopyField.svelte";
  import Icon from "../controls/Icon.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";

  let { code, onpass }: { code: JoinCode; onpass: () => void } = $props();
  const { backend, toasts } = useDesk();
  const attempt = new Attempt();
  const LETTERS_IN_A_ROW = 33;
  const MOST_ROWS = 5;

  const rowsFor = ({ length }: string) =>
    Math.min(MOST_ROWS, Math.ceil(length / LETTERS_IN_A_ROW));

  async function save(file: JoinDownload) {
    onpass();
    const path = await backend.saveFile(file.path, file.filename);
    if (path) toasts.say("good", `Saved ${file.filename}`, [path]);
  }
</script>

<section class="stack" aria-label="Without scanning">
  <h3 class="caption">Without scanning</h3>
  {#each code.by_hand as { label, value } (label)}
    <CopyField {label} {value} rows={rowsFor(value)} oncopy={onpass} />
  {/each}
  {#each code.downloads as file (file.path)}
    <button
      type="button"
      class="button"
      disabled={attempt.busy}
      onclick={() => attempt.run(() => save(file))}
    >
      <Icon of={Download} size={15} />Download for {file.label}
    </button>
  {/each}
  <ProblemNote detail={attempt.problem?.message} />
</section>

<style>
  section {
    --control: 28px;

    gap: 6px;
    margin-top: var(--space-1);
  }
</style>
