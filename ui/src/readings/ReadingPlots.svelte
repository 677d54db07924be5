<!-- A plot for each of a member's sensors. -->
<script lang="ts">
  import type { MemberView } from "../api/generated/api";
  import ReadingPlot from "./ReadingPlot.svelte";
  import { readingsOf } from "./sensors";

  let { member }: { member: MemberView } = $props();
  const readings = $derived(readingsOf(member));
</script>

{#if readings.length > 0}
  <section class="stack">
    <h3 class="caption">Readings</h3>
    <ul class="stack">
      {#each readings as latest (`${member.id} ${latest.sensor}`)}
        <ReadingPlot member={member.id} {latest} />
      {/each}
    </ul>
  </section>
{/if}

<style>
  .stack {
    gap: 6px;
  }
</style>
