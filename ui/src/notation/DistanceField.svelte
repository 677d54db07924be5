<!-- A distance that is kept in metres, and typed in metres or feet. -->
<script lang="ts">
  import NumberField from "../controls/NumberField.svelte";
  import { shortUnit } from "./quantities";

  interface Props {
    label: string;
    metres: number;
    minM: number;
    maxM: number;
    onset: (metres: number) => void;
  }

  let { label, metres, minM, maxM, onset }: Props = $props();
  const unit = $derived(shortUnit());
</script>

<NumberField
  {label}
  unit={unit.symbol}
  value={Math.round(metres / unit.metres)}
  min={Math.ceil(minM / unit.metres)}
  max={Math.floor(maxM / unit.metres)}
  whole
  onset={(amount) => onset(Number((amount * unit.metres).toFixed(4)))}
/>
