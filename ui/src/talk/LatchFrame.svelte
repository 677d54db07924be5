<!-- A frame around the whole window for as long as the microphone is open with no finger on a key of this window. -->
<script lang="ts">
  import { Lock, Mic } from "lucide";
  import Icon from "../controls/Icon.svelte";

  let { latched }: { latched: boolean } = $props();

  /** As a popover it is drawn above any dialog that is open. */
  const raise = (frame: HTMLElement) => void frame.showPopover?.();
</script>

<div
  popover="manual"
  role="status"
  style:--tone={latched ? "var(--bad)" : "var(--good)"}
  {@attach raise}
>
  <p class="row">
    <Icon of={latched ? Lock : Mic} />
    {#if latched}
      <strong>Microphone latched open</strong>
    {:else}
      <strong>Microphone open by the global key</strong>
    {/if}
    <kbd>Esc</kbd> ends it
  </p>
</div>

<style>
  div {
    position: fixed;
    z-index: calc(var(--above-map) + 2);
    width: auto;
    height: auto;
    margin: 0;
    padding: 0;
    border: 4px solid var(--tone);
    background: none;
    inset: 0;
    pointer-events: none;
  }

  p {
    width: fit-content;
    margin: 0 auto;
    padding: 6px var(--space-4) var(--space-2);
    border-radius: 0 0 var(--radius-l) var(--radius-l);
    background: var(--tone);
    color: var(--ink);
  }

  strong {
    font-weight: 750;
    text-transform: uppercase;
  }
</style>
