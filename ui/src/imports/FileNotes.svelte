<!-- Every guess and conversion that was made in reading a file, and what was skipped. -->
<script lang="ts">
  import { Info } from "lucide";
  import type { FileContents } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import { capitalised, count } from "../shell/wording";

  let { contents }: { contents: FileContents } = $props();
  const { notes, skipped, skipped_count } = $derived(contents);
  const FEW = 3;
</script>

{#if notes.length > 0}
  <ul class="well small prose" aria-label="Notes">
    {#each notes as note, index (index)}
      <li class="note"><Icon of={Info} size={14} />{capitalised(note)}</li>
    {/each}
  </ul>
{/if}
{#if skipped_count > 0}
  <details class="well small" open={skipped_count <= FEW}>
    <summary class="warn">{count(skipped_count, "feature")} skipped</summary>
    <ul class="prose skipped" aria-label="Skipped">
      {#each skipped as { name, reason }, index (index)}
        <li><strong>{name}</strong>: {reason}</li>
      {/each}
      {#if skipped_count > skipped.length}
        <li class="dim">
          and {(skipped_count - skipped.length).toLocaleString("en")} more
        </li>
      {/if}
    </ul>
  </details>
{/if}

<style>
  ul {
    display: grid;
    gap: var(--space-1);
  }

  .note {
    display: flex;
    gap: 6px;
  }

  .note :global(svg) {
    margin-top: 1px;
    color: var(--accent);
  }

  summary {
    cursor: pointer;
    font-weight: 600;
  }

  .skipped {
    max-height: 120px;
    margin-top: var(--space-1);
    overflow-y: auto;
  }
</style>
