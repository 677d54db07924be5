<!-- The symbols side by side, after the plain diamond. -->
<script lang="ts">
  import { Diamond } from "lucide";
  import type { MarkerSymbol } from "../api/generated/api";
  import { chooseByArrow } from "../controls/arrow-keys";
  import Icon from "../controls/Icon.svelte";
  import { keysOf } from "../shell/tables";
  import { SYMBOLS } from "./symbols";

  let { value = $bindable() }: { value: MarkerSymbol | undefined } = $props();
  const CHOICES = [
    { symbol: undefined, label: "No symbol", icon: Diamond },
    ...keysOf(SYMBOLS).map((symbol) => ({ symbol, ...SYMBOLS[symbol] })),
  ];
</script>

<div role="radiogroup" aria-label="Symbol">
  {#each CHOICES as { symbol, label, icon } (label)}
    <button
      type="button"
      class="icon-button"
      role="radio"
      aria-label={label}
      title={label}
      aria-checked={symbol === value}
      tabindex={symbol === value ? 0 : -1}
      onclick={() => (value = symbol)}
      onkeydown={chooseByArrow}
    >
      <Icon of={icon} size={18} />
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    gap: 2px;
  }

  .icon-button {
    height: var(--control);
    flex: 1;
    color: var(--text-soft);
  }

  .icon-button[aria-checked="true"] {
    background: var(--accent-wash);
    box-shadow: inset 0 0 0 1px var(--accent);
    color: var(--accent-bright);
  }
</style>
