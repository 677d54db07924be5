<!-- In a zone's panel: how its evacuation stands. -->
<script lang="ts">
  import { Siren } from "lucide";
  import type { ZoneId } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { evacuationOf, progress } from "./board";

  let { zone }: { zone: ZoneId } = $props();
  const desk = useDesk();
  const check = $derived(evacuationOf(zone, desk.picture));
</script>

{#if check}
  <p
    class={["row well small", check.inside.length > 0 ? "bad" : "good"]}
    role="status"
  >
    <Icon of={Siren} size={14} />
    <strong class="grow">
      {check.inside.length} still inside · {progress(check)} answered
    </strong>
    <button class="link" onclick={() => desk.showSafety("checks", check.id)}>
      Board
    </button>
  </p>
{/if}

<style>
  .bad {
    background: var(--bad-wash);
  }
</style>
