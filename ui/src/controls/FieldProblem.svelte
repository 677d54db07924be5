<!-- The hub's refusal, under the part of a form that it names, and scrolled into view. -->
<script lang="ts">
  import type { Problem } from "../api/problem";
  import ProblemNote from "./ProblemNote.svelte";

  let { problem, part }: { problem: Problem | null; part: string } = $props();
</script>

{#if problem?.concerns(part)}
  <div {@attach (note) => note.scrollIntoView({ block: "nearest" })}>
    <ProblemNote detail={problem.reason} />
  </div>
{/if}
