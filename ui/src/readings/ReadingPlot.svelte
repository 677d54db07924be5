<!-- One sensor: its latest value, and how it got there. -->
<script lang="ts">
  import { untrack } from "svelte";
  import type { MemberId, Reading } from "../api/generated/api";
  import { formatAge } from "../live/time";
  import { useDesk } from "../shell/desk.svelte";
  import { isPast, joined, MOST_PLOTTED, plotOf, thresholdsOn } from "./plot";
  import { amountOf, formatValue, sensorName } from "./sensors";

  let { member, latest }: { member: MemberId; latest: Reading } = $props();
  const desk = useDesk();
  const { picture, hub } = desk;
  let series = $state.raw<Reading[]>([]);
  let incomplete = $state(false);

  const whose = $derived(member);
  const sensor = $derived(latest.sensor);
  const online = $derived(desk.link.state === "online");
  const thresholds = $derived(thresholdsOn(sensor, picture.rules.values()));
  const plot = $derived(plotOf(joined(series, [latest]), thresholds));
  const past = $derived(isPast(latest, thresholds));

  $effect(() => {
    series = joined(
      untrack(() => series),
      [latest],
    );
  });
  // Asked again after each outage, to fill its gap.
  $effect(() => {
    if (!online) return;
    hub.safety.readings(whose, sensor, MOST_PLOTTED).then(
      (history) => {
        series = joined(history, series);
        incomplete = false;
      },
      () => (incomplete = true),
    );
  });
</script>

<li class="well lines" aria-label={sensorName(sensor)}>
  <p class="row">
    <span class="grow clip">{sensorName(sensor)}</span>
    {#if past}<span class="badge">Past a limit</span>{/if}
    <strong class="figures" class:warn={past}>{amountOf(latest)}</strong>
    <span class="small dim figures">
      {formatAge(picture.nowMs - Date.parse(latest.time))} ago
    </span>
  </p>
  <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
    {#each plot.lines as { y }, index (index)}
      <line x1="0" x2="100" y1={y} y2={y} />
    {/each}
    <polyline points={plot.points} />
  </svg>
  <p class="small dim scale">
    <span>
      Min {formatValue(plot.least)}, max {formatValue(plot.most)}
      {#if plot.spanMs >= 1000}in {formatAge(plot.spanMs)}{/if}
    </span>
    {#each plot.lines as { side, value, name }, index (index)}
      <span class="warn" title={name}>Rule {side} {formatValue(value)}</span>
    {/each}
    {#if incomplete}<span>Earlier readings could not be fetched</span>{/if}
  </p>
</li>

<style>
  svg {
    width: 100%;
    height: 36px;
    margin: 6px 0;
    overflow: visible;
  }

  line,
  polyline {
    fill: none;
    vector-effect: non-scaling-stroke;
  }

  line {
    stroke: var(--warn);
    stroke-dasharray: 4 4;
  }

  polyline {
    stroke: var(--accent);
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 2;
  }

  .scale {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-3);
  }
</style>
