<!-- One conversation at a time, with the others a tap away. -->
<script lang="ts">
  import { MessageSquare } from "lucide";
  import EmptyNote from "../../controls/EmptyNote.svelte";
  import { useField } from "../field.svelte";
  import ChannelRow from "../shell/ChannelRow.svelte";
  import Bubble from "./Bubble.svelte";
  import Composer from "./Composer.svelte";
  import LetterBubble from "./LetterBubble.svelte";

  const field = useField();
  const { mailbox, outbox } = field;
  let scroller: HTMLElement | undefined = $state();
  const keys = $derived(field.threads.map(({ key }) => key));
  const thread = $derived(
    field.threads.find(({ key }) => key === field.thread) ?? field.threads[0],
  );
  // One whose talkgroup has gone is shown in the first, or nobody could learn that it was not sent.
  const letters = $derived(
    outbox.letters.filter(
      (letter) =>
        (keys.includes(letter.thread) ? letter.thread : keys[0]) ===
        thread?.key,
    ),
  );

  field.thread =
    field.threads.find(({ unread }) => unread > 0)?.key ?? field.thread;
</script>

{#if thread}
  <div class="page">
    <ChannelRow
      label="Conversation"
      channels={field.threads}
      current={thread.key}
      onchoose={({ key }) => (field.thread = key)}
    >
      {#snippet children({ name, unread })}
        <span class="clip">{name}</span>
        {#if unread > 0}<span class="count">{unread}</span>{/if}
      {/snippet}
    </ChannelRow>
    <div class="scroller" bind:this={scroller}>
      <ol class="stack" aria-label="Messages">
        {#each thread.messages as message (message.id)}<Bubble
            {message}
          />{/each}
        {#each letters as letter (letter.key)}<LetterBubble {letter} />{/each}
      </ol>
      {#if mailbox.older}
        <button
          class="button"
          disabled={mailbox.loading.busy}
          onclick={() => mailbox.loadOlder()}
        >
          Load older messages
        </button>
      {:else if thread.messages.length + letters.length === 0}
        <div class="empty">
          <EmptyNote icon={MessageSquare}>
            {field.online
              ? "No messages yet."
              : "Earlier messages come with the connection."}
          </EmptyNote>
        </div>
      {/if}
    </div>
    <Composer channel={thread} onsent={() => scroller?.scrollTo({ top: 0 })} />
  </div>
{/if}

<style>
  /* Reversed, it scrolls from the bottom, and so stays at the latest message as pictures load. */
  .scroller {
    display: flex;
    flex: 1;
    min-height: 0;
    flex-direction: column-reverse;
    gap: var(--space-2);
    overflow: hidden auto;
  }

  .empty {
    margin: auto;
  }
</style>
