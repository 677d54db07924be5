<!-- The card of the marker that was clicked: what it says, who placed it, and what can be done with it. -->
<script lang="ts">
  import { Move, Pencil, Pentagon, Spline, Trash } from "lucide";
  import { Attempt } from "../api/attempt.svelte";
  import type { Marker } from "../api/generated/api";
  import Confirmation from "../controls/Confirmation.svelte";
  import CornerCard from "../controls/CornerCard.svelte";
  import Icon from "../controls/Icon.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { formatAge, formatTimeOfDay } from "../live/time";
  import { useDesk } from "../shell/desk.svelte";
  import type { Shape } from "../zones/shape";
  import { colorOf } from "./appearance";
  import { canBeReshaped, zoneShapeOf } from "./figure";
  import { emblemOf } from "./symbols";
  import { figureInWords } from "./wording";

  let { marker }: { marker: Marker } = $props();
  const desk = useDesk();
  const { picture, hub, marking, zoning, steering } = desk;
  const attempt = new Attempt();
  let removing = $state(false);
  const shape = $derived(zoneShapeOf(marker.figure));

  async function makeZone(shape: Shape) {
    await zoning.create({ name: marker.name, ...shape });
    marking.close();
  }

  $effect(() => () => steering.putAway("move", "reshape"));
</script>

{#snippet tool(name: "move" | "reshape", label: string, icon: typeof Move)}
  <button
    class="button grow"
    aria-pressed={steering.tool === name}
    onclick={() => (steering.tool = steering.tool === name ? "select" : name)}
  >
    <Icon of={icon} size={15} />{label}
  </button>
{/snippet}

<CornerCard
  kind="Marker"
  icon={emblemOf(marker).icon}
  color={colorOf(marker)}
  title={marker.name}
  subtitle={figureInWords(marker.figure)}
  onclose={() => marking.close()}
>
  {#if marker.note}<p class="well prose note">{marker.note}</p>{/if}
  <p class="small dim prose">
    Placed by {picture.callsignOf(marker.by)} at {formatTimeOfDay(
      marker.placed,
    )},
    {formatAge(picture.nowMs - Date.parse(marker.placed))} ago
  </p>
  <ProblemNote detail={attempt.problem?.message} />
  <div class="row">
    <button
      class="button grow"
      onclick={() => (desk.dialog = { kind: "marker", subject: marker })}
    >
      <Icon of={Pencil} size={15} />Edit
    </button>
    {@render tool("move", "Move", Move)}
    {#if canBeReshaped(marker.figure)}
      {@render tool("reshape", "Reshape", Spline)}
    {/if}
  </div>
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
  {#if removing}
    <Confirmation
      question="Remove {marker.name}?"
      consequence="The marker leaves every map, on phones and in TAK too. This cannot be undone."
      verb="Remove marker"
      act={() => hub.removeMarker(marker.id)}
      onclose={() => (removing = false)}
    />
  {/if}
</CornerCard>

<style>
  .note {
    min-height: 32px;
    overflow-y: auto;
    white-space: pre-wrap;
  }
</style>
