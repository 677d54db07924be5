<!-- A warning across the console, with the one thing to do about it. -->
<script lang="ts">
  import type { IconNode } from "lucide";
  import Icon from "./Icon.svelte";

  interface Props {
    icon: IconNode;
    headline: string;
    words: string;
    remedy: string;
    onremedy: () => void;
  }

  const { icon, headline, words, remedy, onremedy }: Props = $props();
</script>

<div class="row warn" role="alert">
  <Icon of={icon} size={18} />
  <strong>{headline}</strong>
  <span class="clip grow" title={words}>{words}</span>
  <button class="button" onclick={onremedy}>{remedy}</button>
</div>

<style>
  div {
    --control: 28px;

    flex: none;
    height: 40px;
    padding: 0 14px;
    background: var(--warn-wash);
  }

  strong {
    flex: none;
    text-transform: uppercase;
  }

  span,
  button {
    color: var(--text);
  }
</style>
