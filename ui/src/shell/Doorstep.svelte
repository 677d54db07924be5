<!-- A whole-window message, for when the console itself cannot be shown. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import AlarmBand from "../alerts/AlarmBand.svelte";
  import DemoBadge from "./DemoBadge.svelte";

  let { title, children }: { title: string; children: Snippet } = $props();
</script>

<main>
  <AlarmBand />
  <div class="floating stack">
    <div class="row">
      <img src="/icon.svg" alt="" width="32" height="32" />
      <strong>Cordon</strong>
      <DemoBadge />
    </div>
    <h1>{title}</h1>
    {@render children()}
  </div>
</main>

<style>
  main {
    display: grid;
    height: 100%;
    overflow-y: auto;
    grid-template: auto 1fr / minmax(0, 1fr);
  }

  .floating {
    width: min(440px, 100vw - 32px);
    margin: auto;
    padding: var(--space-5);
  }

  h1 {
    font-size: var(--text-xl);
  }

  strong {
    font-size: var(--text-l);
  }
</style>
