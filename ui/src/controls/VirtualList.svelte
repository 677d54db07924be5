<!-- A scrolling list that renders only the rows in view, so that thousands cost no more than thirty. -->
<script lang="ts" generics="Item extends { id: string }">
  import type { Snippet } from "svelte";
  import type { HTMLAttributes } from "svelte/elements";
  import { rowTops, visibleRange } from "./windowing";

  interface Props extends HTMLAttributes<HTMLDivElement> {
    items: Item[];
    heightOf: (item: Item) => number;
    row: Snippet<[Item]>;
  }

  let { items, heightOf, row, ...rest }: Props = $props();
  let viewport: HTMLDivElement;
  let scrollPx = $state(0);
  let viewportPx = $state(0);

  const tops = $derived(rowTops(items.map(heightOf)));
  const [first, end] = $derived(visibleRange(tops, scrollPx, viewportPx));

  export function reveal(id: string): void {
    const index = items.findIndex((item) => item.id === id);
    if (index < 0) return;
    const [top = 0, bottom = 0] = tops.slice(index, index + 2);
    viewport.scrollTop = Math.min(
      top,
      Math.max(viewport.scrollTop, bottom - viewport.clientHeight),
    );
  }
</script>

<div
  class="viewport"
  bind:this={viewport}
  bind:clientHeight={viewportPx}
  onscroll={() => (scrollPx = viewport.scrollTop)}
  {...rest}
>
  <div
    role="presentation"
    style:height="{tops.at(-1)}px"
    style:padding-top="{tops[first]}px"
  >
    {#each items.slice(first, end) as item (item.id)}
      <div class="slot" role="presentation" style:height="{heightOf(item)}px">
        {@render row(item)}
      </div>
    {/each}
  </div>
</div>

<style>
  .viewport {
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
    outline-offset: -2px;
    overflow-anchor: none;
  }

  .slot {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
</style>
