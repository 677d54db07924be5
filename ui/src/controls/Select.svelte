<!-- A native select in the console's own clothes. -->
<script lang="ts" generics="Value extends string">
  import { ChevronDown } from "lucide";
  import Icon from "./Icon.svelte";

  interface Props {
    label: string;
    value: Value;
    options: { value: Value; label: string; disabled?: boolean }[];
  }

  let { label, value = $bindable(), options }: Props = $props();
</script>

<div class="select">
  <select class="input clip" aria-label={label} bind:value>
    {#each options as option (option.value)}
      <option value={option.value} disabled={option.disabled}>
        {option.label}
      </option>
    {/each}
  </select>
  <Icon of={ChevronDown} />
</div>

<style>
  .select {
    position: relative;
    flex: auto;
    min-width: 0;
  }

  select {
    padding-right: 30px;
    cursor: pointer;
  }

  .select :global(svg) {
    position: absolute;
    top: calc(50% - 8px);
    right: 9px;
    pointer-events: none;
  }
</style>
