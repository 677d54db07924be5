<!-- A welfare check, a roll call or an evacuation that awaits this member's answer. -->
<script lang="ts">
  import { HeartPulse } from "lucide";
  import type { Check } from "../../api/generated/api";
  import { titleOf } from "../../checks/board";
  import { useField } from "../field.svelte";
  import Notice from "../shell/Notice.svelte";
  import Delivery from "./Delivery.svelte";
  import { deadlineOf } from "./wording";

  let { check }: { check: Check } = $props();
  const { duties, picture } = useField();
  const title = $derived(titleOf(check, picture));
  const standing = $derived(duties.standingOf(check));
</script>

<Notice
  tone="alarm"
  icon={HeartPulse}
  {title}
  lines={check.text === title ? [] : [check.text]}
>
  <p class="small soft" aria-live="off">{deadlineOf(check, picture)}</p>
  {#snippet actions()}
    {#if standing}
      <Delivery {standing} />
    {:else}
      <button
        class="button grow primary"
        onclick={() => duties.answer(check, true)}
      >
        I am OK
      </button>
      <button class="button grow" onclick={() => duties.answer(check, false)}>
        I need help
      </button>
    {/if}
  {/snippet}
</Notice>
