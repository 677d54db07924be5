<!-- Flips the map between its day and night styles. -->
<script lang="ts">
  import { Moon, Sun } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import type { Look } from "./look.svelte";

  interface Props {
    look: Look;
    class: string;
    iconPx?: number;
  }

  let { look, class: classes, iconPx }: Props = $props();
  const other = $derived(look.style === "day" ? "night" : "day");
  const label = $derived(`Switch the map to its ${other} style`);
</script>

<button
  type="button"
  class={classes}
  aria-label={label}
  title={label}
  onclick={() => look.set(other)}
>
  <Icon of={other === "day" ? Sun : Moon} size={iconPx} />
</button>
