<!-- A Lucide icon. It is decoration: whatever holds it carries the label. -->
<script lang="ts">
  import type { IconNode } from "lucide";

  let { of, size = 16 }: { of: IconNode; size?: number } = $props();
</script>

<svg
  width={size}
  height={size}
  viewBox="0 0 24 24"
  fill="none"
  stroke="currentColor"
  stroke-width="2"
  stroke-linecap="round"
  stroke-linejoin="round"
  aria-hidden="true"
>
  {#each of as part (part)}
    <svelte:element
      this={part[0]}
      xmlns="http://www.w3.org/2000/svg"
      {...part[1]}
    />
  {/each}
</svg>
