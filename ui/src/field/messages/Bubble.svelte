<!-- A message that the hub has: who sent it and when, and how far the member's own has got. -->
<script lang="ts">
  import type { Message } from "../../api/generated/api";
  import { formatTimeOfDay } from "../../live/time";
  import { whenSeen } from "../../messages/when-seen";
  import { useField } from "../field.svelte";
  import AttachedFile from "./AttachedFile.svelte";
  import BubbleFrame from "./BubbleFrame.svelte";
  import { progressOf } from "./threads";

  let { message }: { message: Message } = $props();
  const { mailbox, picture } = useField();
  const mine = $derived(message.from === picture.meId);
  const sender = $derived(mine ? "You" : picture.callsignOf(message.from));
  /** Nothing is fetched for a message that has not been scrolled to. */
  let seen = $state(false);

  function see() {
    seen = true;
    mailbox.see(message);
  }
</script>

<BubbleFrame {mine} text={message.text} {@attach whenSeen(see)}>
  {#snippet above()}
    <p class="row small">
      <strong class="clip">
        {message.warning?.breach ? "Restricted area" : sender}
      </strong>
      {#if message.warning}<span class="badge">Warning</span>{/if}
      {#if "zone" in message.to}<span class="dim clip">
          to all in {picture.zoneName(message.to.zone)}
        </span>{/if}
      <time class="dim figures" datetime={message.sent}>
        {formatTimeOfDay(message.sent)}
      </time>
    </p>
  {/snippet}
  {#snippet file()}
    {#if message.attachment && seen}<AttachedFile
        id={message.id}
        attachment={message.attachment}
      />{/if}
  {/snippet}
  {#snippet below()}
    {#if mine}<p class="small dim">{progressOf(message)}</p>{/if}
  {/snippet}
</BubbleFrame>
