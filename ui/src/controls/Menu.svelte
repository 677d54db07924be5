<!-- A menu over everything else. It takes the keyboard, and gives it back. -->
<script lang="ts">
  import Icon from "./Icon.svelte";
  import type { MenuItem, Spot } from "./menu";

  interface Props {
    title: string;
    at: Spot;
    items: MenuItem[];
    widthPx?: number;
    upwards?: boolean;
    onclose: () => void;
  }

  let { title, at, items, widthPx = 300, upwards, onclose }: Props = $props();
  const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };
  let menu: HTMLElement;
  let width = $state(0);
  let height = $state(0);

  const enabled = (within: HTMLElement) => [
    ...within.querySelectorAll<HTMLElement>("button:enabled"),
  ];

  function takeFocus(element: HTMLElement) {
    const opener = document.activeElement;
    (enabled(element)[0] ?? element).focus({ preventScroll: true });
    return () => {
      // An item may have put the keyboard somewhere on purpose.
      const now = document.activeElement;
      const adrift = now === document.body || element.contains(now);
      if (adrift && opener instanceof HTMLElement) opener.focus();
    };
  }

  function onkeydown(event: KeyboardEvent) {
    event.stopPropagation();
    const step = STEPS[event.key];
    if (step) {
      const all = enabled(menu);
      const index = all.findIndex((item) => item === document.activeElement);
      all.at((index + step) % all.length)?.focus();
    } else if (event.key === "Escape" || event.key === "Tab") onclose();
    else return;
    event.preventDefault();
  }
</script>

<svelte:window
  onpointerdowncapture={({ target }) => {
    if (!(target instanceof Node && menu.contains(target))) onclose();
  }}
/>

<div
  class="floating"
  role="menu"
  aria-label={title}
  tabindex="-1"
  style:width="{widthPx}px"
  style:left="min({at.x}px, 100vw - {width + 8}px)"
  style:top="min({upwards ? Math.max(0, at.y - height) : at.y}px, 100vh - {height +
    8}px)"
  bind:this={menu}
  bind:offsetWidth={width}
  bind:offsetHeight={height}
  {onkeydown}
  {@attach takeFocus}
>
  <p class="caption clip" aria-hidden="true">{title}</p>
  {#each items as item, index (index)}
    <button
      class="row"
      role="menuitem"
      disabled={item.disabled}
      onclick={() => {
        item.act();
        onclose();
      }}
    >
      <Icon of={item.icon} size={15} />
      <span class="grow clip">{item.label}</span>
      {#if item.note}<span class="small dim">{item.note}</span>{/if}
    </button>
  {/each}
</div>

<style>
  div {
    position: fixed;
    z-index: var(--above-map);
    max-height: calc(100vh - 16px);
    padding: var(--space-1);
    overflow-y: auto;
    pointer-events: auto;
    border-color: var(--line-strong);
    outline: none;
  }

  p {
    padding: var(--space-1) var(--space-2);
  }

  button {
    width: 100%;
    height: 30px;
    padding: 0 var(--space-2);
    border-radius: var(--radius-s);
    outline-offset: -2px;
    text-align: left;
  }

  button:hover:enabled {
    background: var(--hover);
  }

  button:disabled {
    color: var(--text-dim);
  }
</style>
