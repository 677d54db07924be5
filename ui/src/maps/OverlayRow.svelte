<!-- Lays one raster map over the chosen one, and sets how much shows through. -->
<script lang="ts" module>
  export const USUAL_PERCENT = 70;
</script>

<script lang="ts">
  import { Attempt } from "../api/attempt.svelte";
  import type { MapEntry } from "../api/generated/api";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import Switch from "../controls/Switch.svelte";
  import { useDesk } from "../shell/desk.svelte";

  let { map }: { map: MapEntry } = $props();
  const { atlas } = useDesk();
  const attempt = new Attempt();
  let percent = $derived(map.overlay_percent);

  function lay(overlay_percent: number) {
    void attempt.run(() => atlas.change(map, { overlay_percent }));
  }
</script>

<div class="row">
  <div class="grow clip">
    <Switch
      label={map.name}
      on={map.overlay_percent > 0}
      onflip={(on) => lay(on ? USUAL_PERCENT : 0)}
    />
  </div>
  {#if map.overlay_percent > 0}
    <input
      type="range"
      aria-label="Opacity of {map.name}"
      min="10"
      max="100"
      step="10"
      style:--filled="{((percent - 10) / 90) * 100}%"
      bind:value={percent}
      onchange={() => lay(percent)}
    />
    <span class="small dim figures">{percent}%</span>
  {/if}
</div>
<ProblemNote detail={attempt.problem?.message} />

<style>
  .row {
    min-height: 24px;
  }

  span {
    width: 36px;
    text-align: right;
  }
</style>
