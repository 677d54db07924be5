<!-- A number that may be left empty. -->
<script lang="ts">
  interface Props {
    label: string;
    value: number | undefined;
    unit?: string;
    /** What holds while it is empty. */
    placeholder?: string;
    whole?: boolean;
    invalid?: boolean;
  }

  let {
    label,
    value = $bindable(),
    unit,
    placeholder,
    whole,
    invalid,
  }: Props = $props();
</script>

<label class="field">
  <span>{label}{unit ? ` (${unit})` : ""}</span>
  <input
    class="input figures"
    type="number"
    step={whole ? 1 : "any"}
    aria-invalid={invalid}
    {placeholder}
    bind:value={() => value, (typed) => (value = typed ?? undefined)}
  />
</label>

<style>
  label {
    width: 126px;
    flex: none;
  }

  input {
    appearance: textfield;
  }

  input::-webkit-inner-spin-button {
    appearance: none;
  }
</style>
