<!-- What holds inside a zone: capabilities, floor rank and disabled features. -->
<script lang="ts">
  import { X } from "lucide";
  import type { Zone } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import CapabilityTable from "./CapabilityTable.svelte";
  import FeatureAdder from "./FeatureAdder.svelte";
  import FloorRankRow from "./FloorRankRow.svelte";

  let { zone }: { zone: Zone } = $props();
  const { zoning } = useDesk();
  const { capabilities, floor_rank, disabled_features } = $derived(
    zoning.rulesOf(zone),
  );
  const disable = (disabled_features: string[]) =>
    zoning.want(zone, { disabled_features });
</script>

<CapabilityTable
  testid="cap"
  pushed={zone.capabilities}
  wanted={capabilities}
  onset={(capabilities) => zoning.want(zone, { capabilities })}
>
  {#snippet afterVoice()}
    <FloorRankRow
      rank={floor_rank}
      onset={(floor_rank) => zoning.want(zone, { floor_rank })}
    />
  {/snippet}
</CapabilityTable>

<h3 class="caption">Disabled features</h3>
{#if disabled_features.length > 0}
  <ul class="chips">
    {#each disabled_features as feature (feature)}
      <li>
        <button
          class="chip bad"
          aria-label="Enable {feature}"
          onclick={() =>
            disable(disabled_features.filter((other) => other !== feature))}
        >
          <span class="clip">{feature}</span><Icon of={X} size={12} />
        </button>
      </li>
    {/each}
  </ul>
{/if}
<FeatureAdder features={disabled_features} onset={disable} />
<p class="small dim">
  Devices are told to switch these off. The hub also refuses pictures and clips
  while the camera is off, but cannot check an app.
</p>
