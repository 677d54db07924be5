<!-- The card, in the map's corner, of something that lies on the map. -->
<script lang="ts">
  import { X, type IconNode } from "lucide";
  import type { Snippet } from "svelte";
  import Icon from "./Icon.svelte";
  import IconButton from "./IconButton.svelte";

  interface Props {
    /** What kind of thing it is: "Marker". */
    kind: string;
    icon: IconNode;
    color: string;
    title: string;
    subtitle: string;
    onclose: () => void;
    children: Snippet;
  }

  let { kind, icon, color, title, subtitle, onclose, children }: Props =
    $props();
</script>

<section class="floating stack" aria-label={kind}>
  <header>
    <span style:color><Icon of={icon} size={18} /></span>
    <div class="lines grow">
      <h2 class="prose">{title}</h2>
      <span class="small dim prose">{subtitle}</span>
    </div>
    <IconButton
      icon={X}
      label="Close the {kind.toLowerCase()}"
      onclick={onclose}
    />
  </header>
  {@render children()}
</section>

<style>
  section {
    width: 288px;
    min-height: 64px;
    gap: 9px;
    padding: var(--space-3);
    overflow-y: auto;
  }

  header {
    display: flex;
    gap: var(--space-2);
  }

  header > span {
    padding-top: 2px;
  }

  header :global(.icon-button) {
    margin: -6px -6px 0 0;
  }

  section :global(.button.grow) {
    flex: auto;
    padding: 0 var(--space-1);
  }
</style>
