<!-- The floor rank that a zone gives those inside it. Below 0 it is left as it is. -->
<script lang="ts">
  import StepperRow from "./StepperRow.svelte";

  interface Props {
    rank: number | null;
    onset: (rank: number | null) => void;
  }

  const HIGHEST = 9;
  let { rank, onset }: Props = $props();
</script>

<StepperRow
  label="Floor rank"
  hint="higher breaks in"
  explanation="From 0 to 9. A higher rank takes the floor from a lower one; an equal or lower one queues. Dispatchers outrank them all."
  value={rank ?? "As is"}
  onlower={rank === null ? null : () => onset(rank ? rank - 1 : null)}
  onraise={rank === HIGHEST ? null : () => onset((rank ?? -1) + 1)}
/>
