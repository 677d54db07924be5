<!-- A warning. It stands until its button is pressed. -->
<script lang="ts">
  import { ShieldX, TriangleAlert } from "lucide";
  import type { Message } from "../../api/generated/api";
  import { formatTimeOfDay } from "../../live/time";
  import { useField } from "../field.svelte";
  import AttachedFile from "../messages/AttachedFile.svelte";
  import Notice from "../shell/Notice.svelte";
  import Delivery from "./Delivery.svelte";

  let { warning }: { warning: Message } = $props();
  const { duties } = useField();
  const standing = $derived(duties.standingOf(warning));
  const barred = $derived(warning.warning?.breach);
  const time = $derived(formatTimeOfDay(warning.sent).slice(0, 5));
</script>

<Notice
  tone="alarm"
  icon={barred ? ShieldX : TriangleAlert}
  title={barred ? `Restricted area, at ${time}` : `Warning at ${time}`}
>
  <div class="stack">
    <p dir="auto">{warning.text}</p>
    {#if warning.attachment}<AttachedFile
        id={warning.id}
        attachment={warning.attachment}
      />{/if}
  </div>
  {#snippet actions()}
    {#if standing}
      <Delivery {standing} />
    {:else}
      <button
        class="button grow primary"
        onclick={() => duties.acknowledge(warning)}
      >
        Acknowledge
      </button>
    {/if}
  {/snippet}
</Notice>

<style>
  div {
    --preview-height: 140px;

    gap: var(--space-2);
  }

  p {
    font-size: var(--text-l);
    font-weight: 600;
    white-space: pre-wrap;
  }
</style>
