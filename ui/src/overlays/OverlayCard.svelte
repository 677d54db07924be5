<!-- An overlay's name and colour, which are saved as soon as they are changed, and what can be done with it. -->
<script lang="ts">
  import { Layers, Trash } from "lucide";
  import { Attempt } from "../api/attempt.svelte";
  import type { Overlay, OverlayChange } from "../api/generated/api";
  import ColorPicker from "../controls/ColorPicker.svelte";
  import Confirmation from "../controls/Confirmation.svelte";
  import CornerCard from "../controls/CornerCard.svelte";
  import Icon from "../controls/Icon.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import ExportButton from "../exports/ExportButton.svelte";
  import { formatTimeOfDay } from "../live/time";
  import { useDesk } from "../shell/desk.svelte";
  import { count } from "../shell/wording";
  import { palette } from "../zones/appearance";
  import { colorOf } from "./features";

  let { overlay }: { overlay: Overlay } = $props();
  const { picture, hub, overlays } = useDesk();
  const attempt = new Attempt();
  let removing = $state(false);
  const savedName = $derived(overlay.name);
  let name = $derived(savedName);
  const problem = $derived(overlays.problemOf(overlay));

  const save = (change: OverlayChange) =>
    attempt.run(() => hub.files.changeOverlay(overlay.id, change));

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }) {
    if (event.key === "Escape") name = savedName;
    if (event.key === "Escape" || event.key === "Enter")
      event.currentTarget.blur();
  }
</script>

<CornerCard
  kind="Overlay"
  icon={Layers}
  color={colorOf(overlay)}
  title={overlay.name}
  subtitle="{count(overlay.features, 'feature')}, added by {picture.callsignOf(
    overlay.by,
  )} at {formatTimeOfDay(overlay.added)}"
  onclose={() => overlays.close()}
>
  {#if problem}
    <ProblemNote detail={problem.message} />
    <button class="button" onclick={() => overlays.load(overlay)}>
      Load it again
    </button>
  {/if}
  <label class="field">
    <span>Name</span>
    <input
      class="input"
      aria-invalid={attempt.blames("name")}
      bind:value={name}
      onblur={() => name !== savedName && save({ name })}
      {onkeydown}
    />
  </label>
  <ColorPicker
    colors={palette()}
    value={overlay.color}
    onchoose={(color) => save({ color })}
  />
  <ProblemNote detail={attempt.problem?.message} />
  <div class="row">
    <ExportButton subject={overlay} />
    <button class="button danger" onclick={() => (removing = true)}>
      <Icon of={Trash} size={15} />Remove
    </button>
  </div>
  {#if removing}
    <Confirmation
      question="Remove {overlay.name}?"
      consequence="The overlay leaves every console. To have it back, import its file again."
      verb="Remove overlay"
      act={() => hub.files.removeOverlay(overlay.id)}
      onclose={() => (removing = false)}
    />
  {/if}
</CornerCard>
