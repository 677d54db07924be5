<!-- The row under the strip: recall, what is on the air, and the ways to reach more people or alert them. -->
<script lang="ts">
  import { Link2, ListChecks, Megaphone, RadioTower } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import RecallButtons from "../recall/RecallButtons.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import AlertTones from "./AlertTones.svelte";
  import Evacuation from "./Evacuation.svelte";
  import OnAir from "./OnAir.svelte";

  const desk = useDesk();
  const { channels, selection, signals, picture } = desk;
  const { selected, allCall, multiSelecting } = $derived(channels);
  const several = $derived(picture.talkgroups.size > 1);

  function toggleAllCall() {
    selection.clear();
    channels.allCall = !allCall;
  }

  function toggleMultiSelect() {
    selection.clear();
    channels.setMultiSelect(!multiSelecting);
  }
</script>

<div class="row bar small">
  <RecallButtons />
  <OnAir />
  <button
    class="button first"
    title="Talk on several talkgroups at once: turn this on and click them, or shift-click"
    aria-pressed={multiSelecting}
    disabled={!several && !multiSelecting}
    onclick={toggleMultiSelect}
  >
    <Icon of={ListChecks} size={15} />Multi-select
  </button>
  <button
    class="button wide-reach"
    title="Turn the talk key and the tones to everyone, over all other traffic"
    aria-pressed={allCall}
    onclick={toggleAllCall}
  >
    <Icon of={Megaphone} size={15} />All-call
  </button>
  <button
    class="button"
    title="Join talkgroups, so that they hear each other"
    disabled={!several}
    onclick={() => (desk.dialog = { kind: "patches" })}
  >
    <Icon of={Link2} size={15} />Patch
  </button>
  <button
    class="button wide-reach"
    title="Beep on {selected?.name ??
      'the selected talkgroup'} every 10 s, to show that it is held for an emergency"
    aria-pressed={Boolean(selected?.marker)}
    disabled={!selected}
    onclick={() => selected && signals.toggleMarker(selected)}
  >
    <Icon of={RadioTower} size={15} />Marker
  </button>
  <div class="row alerts">
    <AlertTones />
    <Evacuation />
  </div>
</div>

<style>
  .bar {
    --control: 28px;

    flex: none;
    gap: 6px;
    padding: 0 14px var(--space-2);
  }

  .bar :global(.button) {
    padding: 0 9px;
  }

  .wide-reach {
    --on: var(--warn);
    --on-wash: var(--warn-wash);
  }

  .alerts {
    flex: none;
    width: calc(var(--zone-panel) - 29px);
    gap: 6px;
    margin-left: 2px;
  }

  @media (max-width: 1199px) {
    .bar {
      flex-wrap: wrap;
    }

    .first {
      margin-left: auto;
    }

    .bar > :global(.air) {
      height: var(--control);
      flex-basis: 100%;
      order: -1;
    }
  }
</style>
