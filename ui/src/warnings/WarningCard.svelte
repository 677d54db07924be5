<!-- One warning, with who has acknowledged it and who has not. -->
<script lang="ts">
  import { TriangleAlert } from "lucide";
  import type { Message } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import { formatTimeOfDay } from "../live/time";
  import AttachmentView from "../messages/AttachmentView.svelte";
  import { whenSeen } from "../messages/when-seen";
  import { useDesk } from "../shell/desk.svelte";
  import { listed } from "../shell/wording";
  import AcknowledgeButton from "./AcknowledgeButton.svelte";
  import {
    acknowledgedInWords,
    awaits,
    isSettled,
    namesOf,
    sourceOf,
  } from "./acknowledgement";

  let { warning }: { warning: Message } = $props();
  const FEW = 8;
  const { picture } = useDesk();
  let seen = $state(false);
  let whole = $state(false);
  const settled = $derived(isSettled(warning));
  const source = $derived(sourceOf(warning, picture));
  const { acknowledged, awaited } = $derived(namesOf(warning, picture));
  const most = $derived(whole ? Infinity : FEW);
</script>

<li class="well lines" class:settled {@attach whenSeen(() => (seen = true))}>
  <p class={["row small", settled ? "dim" : "warn"]}>
    <Icon of={TriangleAlert} size={14} />
    <strong class="grow clip" title={source}>{source}</strong>
    <time class="dim figures" datetime={warning.sent}>
      {formatTimeOfDay(warning.sent)}
    </time>
  </p>
  {#if warning.text}<p class="prose text" dir="auto">{warning.text}</p>{/if}
  {#if warning.attachment}<AttachmentView
      id={warning.id}
      attachment={warning.attachment}
      {seen}
    />{/if}
  <p class="row small">
    <strong class={["grow", settled ? "good" : "warn"]}>
      {acknowledgedInWords(warning)}
    </strong>
    {#if Math.max(acknowledged.length, awaited.length) > FEW}
      <button
        class="link"
        aria-expanded={whole}
        onclick={() => (whole = !whole)}
      >
        {whole ? "Fewer names" : "All names"}
      </button>
    {/if}
  </p>
  {#if awaited.length > 0}<p class="small prose">
      <span class="dim">Not yet:</span>
      {listed(awaited, most)}
    </p>{/if}
  {#if acknowledged.length > 0}<p class="small prose">
      <span class="dim">Acknowledged:</span>
      {listed(acknowledged, most)}
    </p>{/if}
  {#if awaits(warning, picture.meId)}<AcknowledgeButton {warning} />{/if}
</li>

<style>
  li {
    flex: none;
    gap: var(--space-1);
    box-shadow: inset 3px 0 var(--warn);
  }

  .settled {
    box-shadow: inset 3px 0 var(--line-strong);
  }

  .text {
    white-space: pre-wrap;
  }
</style>
