<!-- A long list that is one stop for the Tab key: the arrows move in it, and Enter or a click picks. -->
<script lang="ts" generics="Item extends { id: string }">
  import type { Snippet } from "svelte";
  import VirtualList from "./VirtualList.svelte";

  interface Props {
    label: string;
    items: Item[];
    rowPx: number;
    /** Each pick ticks or unticks its row, and leaves the rest. */
    several?: boolean;
    isPicked: (item: Item) => boolean;
    onpick: (item: Item) => void;
    content: Snippet<[Item]>;
  }

  let { label, items, rowPx, several, isPicked, onpick, content }: Props =
    $props();
  const id = $props.id();
  const STEPS: Record<string, number> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -10,
    PageDown: 10,
    Home: -Infinity,
    End: Infinity,
  };
  let list: VirtualList<Item>;
  let activeId = $state<string>();

  export function reveal(item: Item): void {
    activeId = item.id;
    list.reveal(item.id);
  }

  function onkeydown(event: KeyboardEvent) {
    const step = STEPS[event.key];
    if (!step && event.key !== "Enter") return;
    event.preventDefault();
    const index = items.findIndex((item) => item.id === activeId);
    const item =
      items[Math.max(0, Math.min(items.length - 1, index + (step ?? 0)))];
    if (!item) return;
    reveal(item);
    if (!step) onpick(item);
  }
</script>

<VirtualList
  bind:this={list}
  {items}
  heightOf={() => rowPx}
  role="listbox"
  aria-label={label}
  aria-multiselectable={several}
  aria-activedescendant={activeId && `${id}-${activeId}`}
  tabindex={0}
  {onkeydown}
>
  {#snippet row(item)}
    <!-- The list keeps the keyboard, for a row that scrolls away is taken out of the page. -->
    <button
      id="{id}-{item.id}"
      class={["list-row", { several, active: item.id === activeId }]}
      role="option"
      tabindex="-1"
      aria-selected={isPicked(item)}
      onclick={({ currentTarget }) => {
        currentTarget.closest<HTMLElement>("[role=listbox]")?.focus();
        activeId = item.id;
        onpick(item);
      }}
    >
      {@render content(item)}
    </button>
  {/snippet}
</VirtualList>

<style>
  button {
    text-align: left;
  }

  .list-row.several:not(:hover) {
    background: none;
  }

  .list-row.several {
    box-shadow: none;
  }

  :global(:focus-visible) .active {
    outline: 2px solid var(--accent-bright);
  }
</style>
