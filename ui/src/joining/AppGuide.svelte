<!-- What an app is good for, and the few steps that set it up. -->
<script lang="ts">
  import type { App } from "../api/generated/api";
  import { APPS } from "./apps";

  let { app }: { app: App } = $props();
  const { purpose, steps } = $derived(APPS[app]);
</script>

<section class="stack" aria-label="On the phone">
  <h3 class="caption">On the phone</h3>
  <p class="small dim">{purpose}</p>
  <ol>
    {#each steps as step (step)}<li>{step}</li>{/each}
  </ol>
</section>

<style>
  section {
    gap: 6px;
  }

  ol {
    padding-left: 20px;
    list-style: decimal;
  }

  li + li {
    margin-top: var(--space-1);
  }

  li::marker {
    color: var(--accent-bright);
    font-weight: 700;
  }
</style>
