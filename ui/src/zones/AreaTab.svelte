<!-- A zone's shape, its edge, and how it stands to the zones that overlap it. -->
<script lang="ts">
  import type { Zone } from "../api/generated/api";
  import DistanceField from "../notation/DistanceField.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { colorOf } from "./appearance";
  import { overlapsOf } from "./overlaps";
  import { hasShape } from "./shape";
  import ShapeTools from "./ShapeTools.svelte";
  import StepperRow from "./StepperRow.svelte";

  let { zone }: { zone: Zone } = $props();
  const { zoning, picture } = useDesk();
  const WIDEST_MARGIN_M = 10_000;
  const MOST_LISTED = 30;
  const rules = $derived(zoning.rulesOf(zone));
  const overlaps = $derived(
    overlapsOf(zone.id, rules, picture.boundBy(zone.id), picture.zones),
  );
</script>

<ShapeTools {zone} />
<h3 class="caption">Edge and overlaps</h3>
{#if hasShape(zone)}
  <div
    class="row"
    title="A member leaves at once only when this far outside; nearer, after 30 seconds. So a wavering fix changes nothing."
  >
    <span class="grow clip">
      Exit margin <span class="small dim">against GPS jitter</span>
    </span>
    <DistanceField
      label="Exit margin"
      metres={rules.exit_margin_m}
      minM={0}
      maxM={WIDEST_MARGIN_M}
      onset={(exit_margin_m) => zoning.want(zone, { exit_margin_m })}
    />
  </div>
{/if}
<StepperRow
  label="Priority"
  hint="higher wins"
  explanation="The higher priority wins. At equal priority, deny wins."
  value={rules.priority}
  onlower={() => zoning.want(zone, { priority: rules.priority - 1 })}
  onraise={() => zoning.want(zone, { priority: rules.priority + 1 })}
/>
<ul class="stack" aria-label="Overlapping zones">
  {#each overlaps.slice(0, MOST_LISTED) as { other, shared, verdict } (other.id)}
    <li>
      <button
        class="well lines small"
        onclick={() => (zoning.openId = other.id)}
      >
        <span class="row">
          <span class="swatch" style:background={colorOf(other)}></span>
          <strong class="grow clip">{other.name}</strong>
          <span class="dim figures">
            priority {other.priority} · {shared} in both
          </span>
        </span>
        <span class="prose">{verdict}</span>
      </button>
    </li>
  {:else}
    <li class="small dim">No other zone holds for its members now.</li>
  {/each}
</ul>

<style>
  ul {
    gap: var(--space-1);
  }

  button {
    width: 100%;
    align-items: stretch;
    gap: 2px;
  }

  button:hover {
    background: var(--hover);
  }
</style>
