<!-- One message. Its text is only ever text. -->
<script lang="ts">
  import type { Message } from "../api/generated/api";
  import { dispatches } from "../cards/disciplines";
  import { formatTimeOfDay } from "../live/time";
  import { useDesk } from "../shell/desk.svelte";
  import AttachmentView from "./AttachmentView.svelte";
  import MarkList from "./MarkList.svelte";
  import { whenSeen } from "./when-seen";

  let { message }: { message: Message } = $props();
  const { mailbox, picture } = useDesk();
  let seen = $state(false);
  const mine = $derived(message.from === picture.meId);
  const fromDispatch = $derived(
    dispatches(picture.members.get(message.from)?.role ?? "guest"),
  );

  function see() {
    seen = true;
    mailbox.see(message);
  }
</script>

<li class="lines" class:mine {@attach whenSeen(see)}>
  <p class="row small">
    <strong class="clip">
      {mine ? "You" : picture.callsignOf(message.from)}
    </strong>
    <time class="dim figures" datetime={message.sent}>
      {formatTimeOfDay(message.sent)}
    </time>
  </p>
  <div class="well stack">
    {#if message.attachment}
      <AttachmentView id={message.id} attachment={message.attachment} {seen} />
    {/if}
    {#if message.text}<p class="prose text" dir="auto">{message.text}</p>{/if}
  </div>
  {#if fromDispatch}<MarkList {message} />{/if}
</li>

<style>
  li {
    align-items: flex-start;
    gap: 3px;
    margin-right: var(--space-4);
  }

  li > * {
    max-width: 100%;
  }

  .mine {
    align-items: flex-end;
    margin: 0 0 0 var(--space-4);
  }

  .well {
    gap: 6px;
    background: var(--hover);
  }

  .mine .well {
    background: var(--accent-wash);
  }

  .text {
    white-space: pre-wrap;
  }
</style>
