<!-- The card of the marker that was clicked: what it says, who placed it, and what can be done with it. -->
<script lang="ts">
  import { Diamond, Pentagon, Trash, X } from "lucide";
  import { Attempt } from "../api/attempt.svelte";
  import type { Marker } from "../api/generated/api";
  import { dispatches } from "../cards/disciplines";
  import Confirmation from "../controls/Confirmation.svelte";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { formatAge, formatTimeOfDay } from "../live/time";
  import { useDesk } from "../shell/desk.svelte";
  import type { Shape } from "../zones/shape";
  import { colorOf } from "./appearance";
  import { zoneShapeOf } from "./figure";
  import { figureInWords } from "./wording";

  let { marker }: { marker: Marker } = $props();
  const { picture, hub, marking, zoning } = useDesk();
  const attempt = new Attempt();
  let removing = $state(false);
  const dispatcher = $derived(picture.me && dispatches(picture.me.role));
  const shape = $derived(dispatcher && zoneShapeOf(marker.figure));

  async function makeZone(shape: Shape) {
    await zoning.create({ name: marker.name, ...shape });
    marking.close();
  }
</script>

<section class="floating stack" aria-label="Marker">
  <header>
    <span style:color={colorOf(marker)}><Icon of={Diamond} size={18} /></span>
    <div class="lines grow">
      <h2 class="prose">{marker.name}</h2>
      <span class="small dim prose">{figureInWords(marker.figure)}</span>
    </div>
    <IconButton
      icon={X}
      label="Close the marker"
      onclick={() => marking.close()}
    />
  </header>
  {#if marker.note}<p class="well prose note">{marker.note}</p>{/if}
  <p class="small dim prose">
    Placed by {picture.callsignOf(marker.by)} at {formatTimeOfDay(
      marker.placed,
    )},
    {formatAge(picture.nowMs - Date.parse(marker.placed))} ago
  </p>
  <ProblemNote detail={attempt.problem?.message} />
  {#if dispatcher || marker.by === picture.meId}
    <div class="row">
      {#if shape}
        <button
          class="button grow"
          onclick={() => attempt.run(() => makeZone(shape))}
        >
          <Icon of={Pentagon} size={15} />Make a zone of it
        </button>
      {/if}
      <button class="button danger" onclick={() => (removing = true)}>
        <Icon of={Trash} size={15} />Remove
      </button>
    </div>
  {/if}
  {#if removing}
    <Confirmation
      question="Remove {marker.name}?"
      consequence="The marker leaves every map, on phones and in TAK too. This cannot be undone."
      verb="Remove marker"
      act={() => hub.removeMarker(marker.id)}
      onclose={() => (removing = false)}
    />
  {/if}
</section>

<style>
  section {
    flex: none;
    width: 288px;
    max-height: 100%;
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

  .note {
    min-height: 32px;
    overflow-y: auto;
    white-space: pre-wrap;
  }
</style>
