<!-- The map, and everything that floats over it. -->
<script lang="ts">
  import { untrack } from "svelte";
  import QuestionNotes from "../agenda/QuestionNotes.svelte";
  import SelectionCard from "../cards/SelectionCard.svelte";
  import ShortCard from "../cards/ShortCard.svelte";
  import FigureChoice from "../markers/FigureChoice.svelte";
  import MarkerCard from "../markers/MarkerCard.svelte";
  import TapeReading from "../measuring/TapeReading.svelte";
  import Arrival from "../messages/Arrival.svelte";
  import FeatureCard from "../overlays/FeatureCard.svelte";
  import OverlayCard from "../overlays/OverlayCard.svelte";
  import MissedCalls from "../recall/MissedCalls.svelte";
  import PinCard from "../search/PinCard.svelte";
  import DemoHint from "../setup/DemoHint.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import ToastStack from "../shell/ToastStack.svelte";
  import IncomingCall from "../talk/IncomingCall.svelte";
  import TalkNotes from "../talk/TalkNotes.svelte";
  import TrailKey from "../trails/TrailKey.svelte";
  import { colorOf } from "../zones/appearance";
  import FollowingNotes from "../zones/FollowingNotes.svelte";
  import ZoneNotes from "../zones/ZoneNotes.svelte";
  import MapFooter from "./MapFooter.svelte";
  import MapSurface from "./MapSurface.svelte";
  import ToolBar from "./ToolBar.svelte";
  import { TOOLS } from "./tools";

  const desk = useDesk();
  const { selection, steering, zoning, marking, overlays, picture } = desk;
  let surface: MapSurface | undefined;
  let mapPx = $state(Infinity);
  const [first, second] = $derived(selection.members);
  const hint = $derived(TOOLS[steering.tool].hint);

  const [following] = $derived(zoning.following);

  const CARD_CORNER = { width: 320, height: 250 };
  const firstId = $derived(first?.id);
  // Decided once for each pick: a card that hopped about as its member walked would be worse.
  const cardWouldCover = $derived(
    firstId &&
      untrack(() => {
        const fix = first && picture.fixOf(first);
        return fix && surface?.inTopRight(fix, CARD_CORNER);
      }),
  );
</script>

<section aria-label="Incident map" bind:clientHeight={mapPx}>
  <MapSurface bind:this={surface} />
  <div
    class="overlay"
    class:following
    style:outline-color={following && colorOf(following)}
  >
    <div class="top">
      <ToolBar {mapPx} onzoom={(steps) => surface?.zoomBy(steps)} />
      <div class="grow stack middle" class:last={cardWouldCover}>
        {#if hint}
          <p class="floating row small hint" role="status">
            {hint} <kbd>Esc</kbd>
          </p>
        {/if}
        <FigureChoice />
        <TapeReading />
        <FollowingNotes />
        <TrailKey />
      </div>
      <div class="stack cards">
        {#if second}
          <SelectionCard />
        {:else if first}
          <ShortCard member={first} />
        {:else if marking.open}
          {#key marking.open.id}<MarkerCard marker={marking.open} />{/key}
        {:else if overlays.open && overlays.picked}
          <FeatureCard overlay={overlays.open} feature={overlays.picked} />
        {:else if overlays.open}
          {#key overlays.open.id}<OverlayCard overlay={overlays.open} />{/key}
        {:else if !hint && !zoning.open && !desk.pin && !desk.intake.job}
          <DemoHint />
        {/if}
        <!-- Below a member's card and not in its place: the selection is where the talk key points. -->
        {#if desk.pin}{#key desk.pin}<PinCard pin={desk.pin} />{/key}{/if}
      </div>
    </div>
    <div class="stack notes">
      <ToastStack />
      <QuestionNotes />
      <ZoneNotes />
      <Arrival />
      <MissedCalls />
      <IncomingCall />
      <TalkNotes />
    </div>
    <MapFooter />
  </div>
</section>

<style>
  section {
    position: relative;
    flex: 1;
    min-width: 0;
  }

  .overlay {
    position: absolute;
    display: flex;
    flex-direction: column;
    overflow: hidden;
    inset: 0;
    pointer-events: none;
  }

  .top {
    display: flex;
    flex: 1;
    min-height: 0;
    align-items: flex-start;
    gap: var(--space-3);
    padding: var(--space-3);
  }

  .cards {
    flex: none;
    height: 100%;
    gap: var(--space-2);
  }

  .top > :global(:not(.grow, .cards)),
  .cards > :global(*) {
    pointer-events: auto;
  }

  .following {
    outline: 3px dashed;
    outline-offset: -3px;
  }

  .middle {
    align-items: flex-start;
    gap: var(--space-1);
  }

  .last {
    order: 1;
  }

  .hint {
    width: fit-content;
    padding: 9px var(--space-3);
  }

  .notes {
    align-items: flex-end;
    gap: var(--space-2);
    padding: 0 var(--space-3);
  }
</style>
