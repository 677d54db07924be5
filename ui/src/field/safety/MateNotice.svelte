<!-- Somebody else's distress, and the way to them. -->
<script lang="ts">
  import { BellOff, MapPin, Siren } from "lucide";
  import type { Alert } from "../../api/generated/api";
  import Icon from "../../controls/Icon.svelte";
  import { useField } from "../field.svelte";
  import Notice from "../shell/Notice.svelte";
  import { matesDistress } from "./wording";

  let { alert }: { alert: Alert } = $props();
  const field = useField();
  const { duties, picture } = field;

  function show() {
    field.sought = alert.position;
    field.tab = "map";
  }
</script>

<Notice tone="alarm" icon={Siren} {...matesDistress(alert, picture)}>
  {#snippet actions()}
    {#if alert.ringing && !duties.standingOf(alert)}
      <button class="button grow" onclick={() => duties.silence(alert)}>
        <Icon of={BellOff} />Silence
      </button>
    {/if}
    {#if alert.position}
      <button class="button grow" onclick={show}>
        <Icon of={MapPin} />Show
      </button>
    {/if}
  {/snippet}
</Notice>
