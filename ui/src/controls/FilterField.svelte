<!-- A field that narrows a list as the user types. Esc empties it, and then leaves it so that Space talks again. -->
<script lang="ts">
  import { ListFilter } from "lucide";
  import type { HTMLInputAttributes } from "svelte/elements";
  import Icon from "./Icon.svelte";

  interface Props extends HTMLInputAttributes {
    value: string;
    label: string;
    onenter?: () => void;
  }

  let { value = $bindable(), label, onenter, ...rest }: Props = $props();

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }) {
    if (event.key !== "Enter" && event.key !== "Escape") return;
    event.preventDefault();
    if (event.key === "Enter") onenter?.();
    else if (value) value = "";
    else event.currentTarget.blur();
  }
</script>

<div class="filter grow">
  <Icon of={ListFilter} />
  <input
    class="input"
    aria-label={label}
    placeholder={label}
    autocomplete="off"
    spellcheck="false"
    bind:value
    {onkeydown}
    {...rest}
  />
</div>

<style>
  .filter {
    position: relative;
  }

  input {
    padding-left: 32px;
  }

  .filter :global(svg) {
    position: absolute;
    top: 8px;
    left: 9px;
    color: var(--text-dim);
    pointer-events: none;
  }
</style>
