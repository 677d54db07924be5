<!-- A part of the page that is fetched only when it is first wanted, so that joining stays quick. -->
<script lang="ts" generics="Module">
  import type { Snippet } from "svelte";

  let {
    module,
    children,
  }: { module: Promise<Module>; children: Snippet<[Module]> } = $props();
</script>

{#await module}
  <p class="dim">Loading…</p>
{:then loaded}
  {@render children(loaded)}
{:catch}
  <p class="dim">This needs a connection the first time that it is opened.</p>
  <!-- A browser remembers a failed import until the page is loaded afresh. -->
  <button class="button" onclick={() => location.reload()}>
    Reload the page
  </button>
{/await}
