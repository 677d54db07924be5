<!-- The latest value of each of a member's sensors. -->
<script lang="ts">
  import type { MemberView } from "../api/generated/api";
  import { formatAge } from "../live/time";
  import { useDesk } from "../shell/desk.svelte";
  import { isPast, thresholdsOn } from "./plot";
  import { amountOf, readingsOf, sensorName } from "./sensors";

  let { member }: { member: MemberView } = $props();
  const { picture } = useDesk();
  const readings = $derived(readingsOf(member));
</script>

{#if readings.length > 0}
  <ul class="well small" aria-label="Latest readings">
    {#each readings as reading (reading.sensor)}
      {@const past = isPast(
        reading,
        thresholdsOn(reading.sensor, picture.rules.values()),
      )}
      <li class="row" class:warn={past}>
        <span class="grow clip">{sensorName(reading.sensor)}</span>
        {#if past}<span class="figures">past a limit</span>{/if}
        <strong class="figures">{amountOf(reading)}</strong>
        <span class="dim figures" title="Age of the reading">
          {formatAge(picture.nowMs - Date.parse(reading.time))}
        </span>
      </li>
    {/each}
  </ul>
{/if}
