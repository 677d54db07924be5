<!-- A length of time of up to a day, typed in seconds or in minutes. -->
<script lang="ts">
  import { untrack } from "svelte";
  import NumberField from "./NumberField.svelte";
  import Select from "./Select.svelte";

  let { label, seconds = $bindable() }: { label: string; seconds: number } =
    $props();
  const A_DAY_S = 86_400;
  const UNITS = [
    { value: "1", label: "seconds" },
    { value: "60", label: "minutes" },
  ];
  let unitS = $state(untrack(() => (seconds % 60 === 0 ? 60 : 1)));

  function set(amount: number, unit: number) {
    unitS = unit;
    seconds = Math.round(amount * unit);
  }
</script>

<div class="row">
  <NumberField
    {label}
    value={seconds / unitS}
    min={0}
    max={A_DAY_S / unitS}
    onset={(amount) => set(amount, unitS)}
  />
  <Select
    label="Unit of time"
    options={UNITS}
    bind:value={
      () => String(unitS), (unit) => set(seconds / unitS, Number(unit))
    }
  />
</div>

<style>
  div {
    width: 180px;
    flex: none;
    gap: var(--space-1);
  }
</style>
