<!-- A message that floats over the map: an icon, some words, and what can be done about them. -->
<script lang="ts">
  import type { IconNode } from "lucide";
  import type { Snippet } from "svelte";
  import Icon from "./Icon.svelte";

  interface Props {
    icon: IconNode;
    tone: "accent" | "good" | "warn" | "bad";
    title: string;
    details?: string[];
    children?: Snippet;
  }

  let { icon, tone, title, details = [], children }: Props = $props();
</script>

<div
  class="floating row callout"
  style:--tone="var(--{tone})"
  role={tone === "bad" ? "alert" : "status"}
>
  <span class="row {tone}"><Icon of={icon} size={18} /></span>
  <div class="lines grow prose words">
    <strong>{title}</strong>
    {#each details as detail, line (line)}
      <span class="small">{detail}</span>
    {/each}
  </div>
  {@render children?.()}
</div>

<style>
  .callout {
    max-width: min(560px, 100%);
    min-height: 44px;
    gap: 10px;
    padding: 7px 10px 7px var(--space-3);
    border-color: var(--tone);
    pointer-events: auto;
  }

  .callout > span {
    flex: none;
  }

  .words {
    max-height: 140px;
    overflow-y: auto;
  }

  .small {
    color: var(--text-soft);
  }
</style>
