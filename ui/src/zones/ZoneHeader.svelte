<!-- A zone's colour, name and size. The first two are saved as soon as they are changed. -->
<script lang="ts">
  import { X } from "lucide";
  import { Attempt } from "../api/attempt.svelte";
  import type { Zone } from "../api/generated/api";
  import ColorPicker from "../controls/ColorPicker.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { colorOf, palette, sizeInBrief } from "./appearance";

  let { zone }: { zone: Zone } = $props();
  const { hub, zoning, picture } = useDesk();
  const save = new Attempt();
  let coloring = $state(false);
  const savedName = $derived(zone.name);
  let name = $derived(savedName);

  function rename() {
    if (name !== savedName)
      void save.run(() => hub.changeZone(zone.id, { name }));
  }

  function recolor(color: string) {
    coloring = false;
    void save.run(() => hub.changeZone(zone.id, { color }));
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }) {
    if (event.key === "Escape") {
      name = savedName;
      save.problem = null;
    }
    if (event.key === "Escape" || event.key === "Enter")
      event.currentTarget.blur();
  }
</script>

<header class="stack">
  <div class="row line">
    <button
      class="icon-button"
      aria-label="Colour"
      title="Colour"
      aria-expanded={coloring}
      onclick={() => (coloring = !coloring)}
    >
      <span class="swatch" style:background={colorOf(zone)}></span>
    </button>
    <input
      class="input grow clip"
      aria-label="Zone name"
      title="Rename"
      aria-invalid={save.blames("name")}
      bind:value={name}
      onblur={rename}
      {onkeydown}
    />
    <span class="small dim figures">
      {picture.inside(zone.id).length} inside · {sizeInBrief(zone)}
    </span>
    <IconButton
      icon={X}
      label="Close the panel"
      onclick={() => (zoning.openId = null)}
    />
  </div>
  {#if coloring}
    <div class="colors">
      <ColorPicker
        colors={palette()}
        value={colorOf(zone)}
        onchoose={recolor}
      />
    </div>
  {/if}
  <ProblemNote detail={save.problem?.message} />
</header>

<style>
  header {
    gap: var(--space-1);
    padding: 6px var(--space-2) var(--space-1) 7px;
  }

  .line {
    gap: 2px;
  }

  input {
    margin: 0 var(--space-1) 0 -2px;
    padding: 0 var(--space-1);
    font-size: var(--text-l);
    font-weight: 650;
  }

  input:not(:hover, :focus, [aria-invalid="true"]) {
    border-color: transparent;
    background: none;
  }

  .colors {
    padding: 0 6px var(--space-1) 7px;
  }
</style>
