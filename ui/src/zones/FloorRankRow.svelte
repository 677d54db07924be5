<!-- The floor rank that a zone gives those inside it. Below 0 it is left as it is. -->
<script lang="ts">
  import { HIGHEST_RANK } from "../actions/actions.svelte";
  import StepperRow from "./StepperRow.svelte";

  interface Props {
    rank: number | null;
    onset: (rank: number | null) => void;
  }

  let { rank, onset }: Props = $props();
</script>

<StepperRow
  label="Floor rank"
  hint="higher breaks in"
  explanation="From 0 to 9. A higher rank takes the floor from a lower one; an equal or lower one queues. Dispatchers outrank them all."
  value={rank ?? "As is"}
  onlower={rank === null ? null : () => onset(rank ? rank - 1 : null)}
  onraise={rank === HIGHEST_RANK ? null : () => onset((rank ?? -1) + 1)}
/>
