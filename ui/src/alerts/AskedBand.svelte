<!-- An amber band across the window, for something that is asked of whoever sits here. -->
<script lang="ts">
  import type { IconNode } from "lucide";
  import type { Snippet } from "svelte";
  import Icon from "../controls/Icon.svelte";

  interface Props {
    icon: IconNode;
    title: string;
    detail: string;
    children: Snippet;
  }

  let { icon, title, detail, children }: Props = $props();
</script>

<div class="row" role="alert">
  <Icon of={icon} size={18} />
  <strong class="clip">{title}</strong>
  <span class="grow clip" aria-live="off">{detail}</span>
  {@render children()}
</div>

<style>
  div {
    --control: 28px;

    min-height: 40px;
    padding: 0 14px;
    background: var(--warn);
    color: var(--ink);
  }

  div :global(.button) {
    color: var(--text);
  }
</style>
