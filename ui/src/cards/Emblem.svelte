<!-- A member's discipline, drawn as it is on the map. -->
<script lang="ts">
  import type { Discipline } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import { DISCIPLINES, SENSOR } from "./disciplines";

  interface Props {
    discipline: Discipline;
    stale?: boolean;
    sensor?: boolean;
    distress?: boolean;
    size?: number;
  }

  let {
    discipline,
    stale = false,
    sensor,
    distress,
    size = 26,
  }: Props = $props();
  const { label, icon } = $derived(sensor ? SENSOR : DISCIPLINES[discipline]);
</script>

<span
  class:stale
  class:sensor
  class:distress
  style:--color="var(--{discipline})"
  style:--size="{size}px"
  role="img"
  aria-label={label}
>
  <Icon of={icon} size={Math.round(size * 0.3) * 2} />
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

  .sensor {
    border-radius: 25%;
  }

  .distress {
    outline: 2px solid var(--distress);
    outline-offset: 1px;
  }

  .stale {
    border: 1.5px dashed var(--text-dim);
    background: var(--hover);
    color: var(--text-soft);
  }
</style>
