<!-- The pinned place: how it was read, and what can be made of it. -->
<script lang="ts">
  import { Circle, Copy, Diamond, MapPin } from "lucide";
  import { Attempt } from "../api/attempt.svelte";
  import CornerCard from "../controls/CornerCard.svelte";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { formatCoordinate } from "../notation/coordinates";
  import { copyCoordinate } from "../notation/copy";
  import type { CoordinateFormat } from "../notation/formats";
  import { coordinateFormat } from "../notation/notation.svelte";
  import { formatDistance } from "../notation/quantities";
  import { useDesk } from "../shell/desk.svelte";
  import { capitalised } from "../shell/wording";
  import type { Pin } from "./pin";

  let { pin }: { pin: Pin } = $props();
  const desk = useDesk();
  const attempt = new Attempt();
  const formats: CoordinateFormat[] = $derived(
    coordinateFormat.value === "degrees"
      ? ["degrees"]
      : [coordinateFormat.value, "degrees"],
  );
  const precision = $derived(
    pin.precisionM ? `, to ${formatDistance(Math.max(1, pin.precisionM))}` : "",
  );

  function mark() {
    const subject = { figure: { point: pin.place }, name: pin.name };
    desk.dialog = { kind: "marker", subject };
  }

  async function encircle() {
    await desk.zoning.createAt(pin.place, pin.name);
    desk.pin = null;
  }
</script>

<CornerCard
  kind="Pin"
  icon={MapPin}
  color="var(--accent-bright)"
  title={pin.title}
  subtitle={pin.source + precision}
  onclose={() => (desk.pin = null)}
>
  <ul class="well">
    {#each formats as format (format)}
      {@const text = formatCoordinate(pin.place, format)}
      <li class="row">
        <span class="grow figures prose">{text}</span>
        <IconButton
          icon={Copy}
          label="Copy {text}"
          onclick={() => copyCoordinate(desk.toasts, pin.place, format)}
        />
      </li>
    {/each}
  </ul>
  {#each pin.notes as note, index (index)}
    <p class="small prose">{capitalised(note)}</p>
  {/each}
  <ProblemNote detail={attempt.problem?.message} />
  <div class="row">
    <button class="button grow" onclick={mark}>
      <Icon of={Diamond} size={15} />Marker here
    </button>
    <button class="button grow" onclick={() => attempt.run(encircle)}>
      <Icon of={Circle} size={15} />Zone here
    </button>
  </div>
</CornerCard>

<style>
  .well {
    padding: 2px 2px 2px 10px;
  }
</style>
