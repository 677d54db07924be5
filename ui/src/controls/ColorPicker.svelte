<!-- A row of colours, of which one may be in use. -->
<script lang="ts">
  import { Check } from "lucide";
  import Icon from "./Icon.svelte";

  interface Props {
    colors: { name: string; color: string }[];
    value: string | null;
    onchoose: (color: string) => void;
  }

  let { colors, value, onchoose }: Props = $props();
</script>

<div class="row" role="group" aria-label="Colours">
  {#each colors as { name, color } (name)}
    <button
      type="button"
      class="row grow"
      style:background={color}
      aria-label={name}
      aria-pressed={color === value}
      onclick={() => onchoose(color)}
    >
      {#if color === value}<Icon of={Check} />{/if}
    </button>
  {/each}
</div>

<style>
  button {
    height: 24px;
    justify-content: center;
    border-radius: var(--radius-s);
    color: var(--ink);
  }
</style>
