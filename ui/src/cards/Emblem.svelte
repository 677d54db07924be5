<!-- A member's discipline, drawn as it is on the map. -->
<script lang="ts">
  import type { Discipline } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import { DISCIPLINES } from "./disciplines";

  interface Props {
    discipline: Discipline;
    stale?: boolean;
    size?: number;
  }

  let { discipline, stale = false, size = 26 }: Props = $props();
</script>

<span
  class:stale
  style:--color="var(--{discipline})"
  style:--size="{size}px"
  role="img"
  aria-label={DISCIPLINES[discipline].label}
>
  <Icon of={DISCIPLINES[discipline].icon} size={Math.round(size * 0.3) * 2} />
</span>

<style>
  span {
    display: grid;
    flex: none;
    width: var(--size);
    height: var(--size);
    border-radius: 50%;
    background: var(--color);
    color: var(--ink);
    place-items: center;
  }

  .stale {
    border: 1.5px dashed var(--text-dim);
    background: var(--hover);
    color: var(--text-soft);
  }
</style>
