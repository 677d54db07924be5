<!-- What an empty list says instead of nothing. -->
<script lang="ts">
  import type { IconNode } from "lucide";
  import type { Snippet } from "svelte";
  import Icon from "./Icon.svelte";

  let { icon, children }: { icon: IconNode; children: Snippet } = $props();
</script>

<div class="stack dim prose">
  <Icon of={icon} size={26} />
  {@render children()}
</div>

<style>
  div {
    align-items: center;
    padding: var(--space-5);
    text-align: center;
  }
</style>
