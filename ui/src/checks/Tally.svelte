<!-- How many stand where in a check, as a bar and in words. -->
<script lang="ts">
  import type { Check } from "../api/generated/api";
  import { STANDINGS, tally } from "./board";

  let { check }: { check: Check } = $props();
  const parts = $derived(tally(check));
</script>

<span class="row bar" aria-hidden="true">
  {#each parts.toReversed() as { standing, amount } (standing)}
    <span class={STANDINGS[standing].tone} style:flex={amount}></span>
  {/each}
</span>
<span class="row wrap small words" data-testid="tally">
  {#if check.zone && !check.closed}
    <strong class={check.inside.length > 0 ? "bad" : "good"}>
      {check.inside.length} still inside
    </strong>
  {/if}
  {#each parts as { standing, amount } (standing)}
    <span class={STANDINGS[standing].tone}>
      {amount}
      {check.closed && standing === "waiting"
        ? "did not answer"
        : STANDINGS[standing].word}
    </span>
  {/each}
</span>

<style>
  .bar {
    width: 100%;
    gap: 2px;
  }

  .bar span {
    min-width: 4px;
    height: 4px;
    border-radius: 2px;
    background: currentcolor;
  }

  .bar .dim {
    background: var(--line-strong);
  }

  .words {
    row-gap: 0;
  }
</style>
