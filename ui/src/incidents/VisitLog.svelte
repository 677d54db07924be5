<!-- Each coming and going at an incident, the latest arrival first. -->
<script lang="ts">
  import type { IncidentId, Visit } from "../api/generated/api";
  import { Inquiry } from "../api/inquiry.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { formatMoment } from "../live/time";
  import { useDesk } from "../shell/desk.svelte";
  import { WAYS } from "./wording";

  let { incident }: { incident: IncidentId } = $props();
  const { hub, picture } = useDesk();
  const visits = new Inquiry<Visit[]>();
  const latestFirst = $derived(
    [...(visits.answer ?? [])].sort((a, b) =>
      b.arrived.localeCompare(a.arrived),
    ),
  );
  const when = (time: string) => formatMoment(time, picture.nowMs);

  $effect(() => visits.keepAsking(() => hub.incidents.visits(incident)));
</script>

<ProblemNote detail={visits.problem?.message} />
{#if visits.answer?.length === 0}
  <p class="small dim">Nobody has checked in.</p>
{/if}
<ol class="scrolling" aria-label="Visits">
  {#each latestFirst as { callsign, arrived, arrived_by, left, left_by }, index (index)}
    <li class="lines small">
      <strong class="clip">{callsign}</strong>
      <span class="dim">Came {when(arrived)} {WAYS[arrived_by]}</span>
      {#if left}
        <span class={left_by === "walked_off" ? "bad" : "dim"}>
          Left {when(left)}
          {left_by && WAYS[left_by]}
        </span>
      {:else}
        <span class="good">Still on scene</span>
      {/if}
    </li>
  {/each}
</ol>

<style>
  p,
  li {
    padding: 6px var(--space-3);
  }

  li {
    border-top: 1px solid var(--line);
  }

  strong {
    font-size: var(--text-m);
  }
</style>
