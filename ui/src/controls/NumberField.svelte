<!-- A number with its unit. It is handed on when typing ends, and never outside its range. -->
<script lang="ts">
  interface Props {
    label: string;
    value: number;
    unit?: string;
    min: number;
    max: number;
    whole?: boolean;
    onset: (value: number) => void;
  }

  let { label, value, unit, min, max, whole, onset }: Props = $props();
  // Derived, so that news of whatever holds the number does not wipe what is being typed.
  const shown = $derived(value);

  function onchange({
    currentTarget: input,
  }: {
    currentTarget: HTMLInputElement;
  }) {
    const typed = whole ? Math.round(input.valueAsNumber) : input.valueAsNumber;
    const taken = Number.isNaN(typed)
      ? value
      : Math.min(max, Math.max(min, typed));
    input.value = String(taken);
    if (taken !== value) onset(taken);
  }
</script>

<span class="row">
  <input
    class="input figures"
    type="number"
    step="any"
    aria-label={label}
    value={shown}
    {onchange}
    onkeydown={(event) => {
      if (event.key === "Enter" || event.key === "Escape")
        event.currentTarget.blur();
    }}
  />
  {#if unit}<span class="small dim unit">{unit}</span>{/if}
</span>

<style>
  .row {
    flex: none;
    gap: var(--space-1);
  }

  input {
    width: var(--number-width, 68px);
    padding: 0 var(--space-2);
    appearance: textfield;
    text-align: right;
  }

  input::-webkit-inner-spin-button {
    appearance: none;
  }

  .unit {
    min-width: 12px;
  }
</style>
