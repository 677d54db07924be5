<!-- What a push would do, as the hub has worked it out. -->
<script lang="ts">
  import type { Preview } from "../api/generated/api";
  import type { Inquiry } from "../api/inquiry.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { count, listed } from "../shell/wording";
  import { consequencesOf, ownLoss } from "./preview";

  let { preview, changes }: { preview: Inquiry<Preview>; changes: number } =
    $props();
  const { picture } = useDesk();
  const MOST_NAMED = 20;
</script>

<ProblemNote detail={preview.answer && ownLoss(preview.answer, picture.meId)} />
<section
  class="well small"
  aria-label="Preview"
  aria-busy={preview.outdated}
  data-testid="preview"
>
  <strong class="warn">{count(changes, "change")} not pushed</strong>
  <ul aria-live="polite">
    {#if preview.answer}
      {#each consequencesOf(preview.answer) as { text, tone, members } (text)}
        <li
          class={tone}
          title={listed(
            members.map((id) => picture.callsignOf(id)),
            MOST_NAMED,
          )}
        >
          {text}
        </li>
      {:else}
        <li class="dim">It changes nothing for anyone now.</li>
      {/each}
    {:else if preview.problem}
      <li class="bad prose">No preview: {preview.problem.message}</li>
    {:else}
      <li class="dim">Working out whom it affects…</li>
    {/if}
  </ul>
</section>

<style>
  ul {
    min-height: 49px;
    max-height: max(98px, 100vh - 880px);
    margin-top: 2px;
    overflow-y: auto;
  }

  [aria-busy="true"] ul {
    opacity: 0.55;
  }
</style>
