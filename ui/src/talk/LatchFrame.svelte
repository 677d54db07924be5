<!-- A frame around the whole window for as long as the microphone is open with no finger on a key. -->
<script lang="ts">
  import { Lock } from "lucide";
  import Icon from "../controls/Icon.svelte";

  /** As a popover it is drawn above any dialog that is open. */
  const raise = (frame: HTMLElement) => void frame.showPopover?.();
</script>

<div popover="manual" role="status" {@attach raise}>
  <p class="row">
    <Icon of={Lock} />
    <strong>Microphone latched open</strong>
    <kbd>Space</kbd> or <kbd>Esc</kbd> ends it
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
    border: 4px solid var(--bad);
    background: none;
    inset: 0;
    pointer-events: none;
  }

  p {
    width: fit-content;
    margin: 0 auto;
    padding: 6px var(--space-4) var(--space-2);
    border-radius: 0 0 var(--radius-l) var(--radius-l);
    background: var(--bad);
    color: var(--ink);
  }

  strong {
    font-weight: 750;
    text-transform: uppercase;
  }
</style>
