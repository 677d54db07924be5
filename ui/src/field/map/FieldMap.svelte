<!-- The member's place, their zones, and whoever else they may see. -->
<script lang="ts">
  import { LocateFixed, Minus, Plus } from "lucide";
  import { onMount, untrack } from "svelte";
  import Icon from "../../controls/Icon.svelte";
  import { Atlas } from "../../map/atlas.svelte";
  import { Stage } from "../../map/stage";
  import { Steering } from "../../map/steering.svelte";
  import LookButton from "../../maps/LookButton.svelte";
  import { troubleOf } from "../../maps/wording";
  import { useField } from "../field.svelte";
  import { showOnMap } from "./show.svelte";
  import { unitsOnThePhone } from "./units";

  const field = useField();
  const { hub, picture, tracker } = field;
  const steering = new Steering();
  const atlas = new Atlas(hub, picture, steering);
  const units = $derived(unitsOnThePhone(picture, tracker.latest));
  const own = $derived(units.find(({ id }) => id === picture.meId));
  let element: HTMLElement;
  let stage = $state.raw<Stage>();
  /** The map keeps its owner in view until they move it themselves. */
  let following = $state(true);

  onMount(() => {
    const ignore = () => {};
    const created = new Stage(element, null, {
      viewed: (view) => (steering.view = view),
      clicked: ignore,
      askedAbout: ignore,
      pointed: ignore,
    });
    created.map.on("dragstart", () => (following = false));
    stage = created;
    return () => created.remove();
  });

  $effect(() => {
    const shown = stage;
    if (shown)
      untrack(() =>
        showOnMap(shown, { field, atlas, steering, units: () => units }),
      );
  });

  $effect(() => {
    if (field.sought) following = false;
    steering.revealPoint(field.sought ?? (following && own ? own : null));
    field.sought = null;
  });
</script>

<div
  class="surface"
  bind:this={element}
  role="application"
  aria-label="Map"
  data-drawn={steering.drawn}
></div>
<ul class="unseen" aria-label="On the map">
  {#each units as { id, label } (id)}<li>{label}</li>{/each}
  {#each picture.zones.values() as { id, name } (id)}<li>{name}</li>{/each}
  {#each field.picture.markers.values() as { id, name } (id)}<li>
      {name}
    </li>{/each}
</ul>
<div class="foot">
  <div class="stack tools">
    <LookButton class="button square" iconPx={20} />
    <button
      class="button square"
      aria-label="Zoom in"
      onclick={() => stage?.zoomBy(1)}
    >
      <Icon of={Plus} size={20} />
    </button>
    <button
      class="button square"
      aria-label="Zoom out"
      onclick={() => stage?.zoomBy(-1)}
    >
      <Icon of={Minus} size={20} />
    </button>
    <button
      class="button square"
      aria-label="Follow me"
      aria-pressed={following && own !== undefined}
      disabled={!own}
      onclick={() => (following = !following)}
    >
      <Icon of={LocateFixed} size={20} />
    </button>
  </div>
  <p>
    {[
      field.policy?.capabilities.see_team ? null : "Your team is not shown.",
      atlas.absence,
      ...atlas.shown.map(troubleOf),
      atlas.credit,
    ]
      .filter(Boolean)
      .join(" ")}
  </p>
</div>

<style>
  .surface {
    flex: 1;
  }

  .foot {
    position: absolute;
    z-index: var(--above-map);
    inset: auto 0 0;
  }

  /* They ride on the notes, however many lines those take. */
  .tools {
    position: absolute;
    right: var(--space-2);
    bottom: calc(100% + var(--space-2));
    gap: 6px;
  }

  p:not(:empty) {
    padding: 2px var(--space-2);
    background: var(--panel);
    color: var(--text-dim);
    font-size: var(--text-xs);
  }
</style>
