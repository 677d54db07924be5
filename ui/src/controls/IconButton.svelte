<!-- A button that shows only an icon, and so always has a label. -->
<script lang="ts">
  import type { IconNode } from "lucide";
  import type { HTMLButtonAttributes } from "svelte/elements";
  import Icon from "./Icon.svelte";

  interface Props extends HTMLButtonAttributes {
    icon: IconNode;
    label: string;
  }

  let { icon, label, ...rest }: Props = $props();
</script>

<button
  type="button"
  class="icon-button"
  aria-label={label}
  title={label}
  {...rest}
>
  <Icon of={icon} />
</button>
