<!-- The row above a list in the side panel: its filter, and the button that adds to it. -->
<script lang="ts">
  import type { Snippet } from "svelte";

  let { children }: { children: Snippet } = $props();
</script>

<div class="row">{@render children()}</div>

<style>
  div {
    gap: 6px;
    padding: var(--space-2) var(--space-3) 2px;
  }

  div :global(.icon-button) {
    width: var(--control);
    height: var(--control);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--raised);
    color: var(--text);
  }
</style>
