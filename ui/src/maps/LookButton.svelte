<!-- Flips the map between its day and night styles. -->
<script lang="ts">
  import { Moon, Sun } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import { mapStyle } from "./look.svelte";

  interface Props {
    class: string;
    iconPx?: number;
  }

  let { class: classes, iconPx }: Props = $props();
  const other = $derived(mapStyle.value === "day" ? "night" : "day");
  const label = $derived(`Switch the map to its ${other} style`);
</script>

<button
  type="button"
  class={classes}
  aria-label={label}
  title={label}
  onclick={() => (mapStyle.value = other)}
>
  <Icon of={other === "day" ? Sun : Moon} size={iconPx} />
</button>
