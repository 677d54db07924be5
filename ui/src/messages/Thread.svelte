<!-- One conversation, and the composer that adds to it. -->
<script lang="ts">
  import { ArrowLeft } from "lucide";
  import type { Recipient } from "../api/generated/api";
  import IconButton from "../controls/IconButton.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import Bubble from "./Bubble.svelte";
  import Composer from "./Composer.svelte";
  import { recipientName } from "./conversations";
  import OlderMessages from "./OlderMessages.svelte";
  import RecipientIcon from "./RecipientIcon.svelte";
  import { reachInWords } from "./recipients";

  let { to }: { to: Recipient } = $props();
  const { mailbox, picture } = useDesk();
  const name = $derived(recipientName(to, picture));
  let scroller: HTMLElement | undefined = $state();
</script>

<header class="row">
  <IconButton
    icon={ArrowLeft}
    label="All conversations"
    onclick={() => (mailbox.open = null)}
  />
  <RecipientIcon {to} />
  <div class="lines grow">
    <h2 class="clip" title={name}>{name}</h2>
    <span class="clip small dim">{reachInWords(to, picture)}</span>
  </div>
</header>
<div class="scroller" bind:this={scroller}>
  <div>
    <OlderMessages />
    <ol class="stack" aria-label="Messages">
      {#each mailbox.messagesWith(to) as message (message.id)}
        <Bubble {message} />
      {/each}
    </ol>
  </div>
</div>
<Composer {to} {name} onsent={() => scroller?.scrollTo({ top: 0 })} />

<style>
  header {
    flex: none;
    padding: 6px var(--space-3) 6px var(--space-1);
    border-bottom: 1px solid var(--line);
    line-height: 1.25;
  }

  h2 {
    font-size: var(--text-m);
  }

  /* Reversed, it scrolls from the bottom, and so stays at the latest message as pictures load. */
  .scroller {
    display: flex;
    flex: 1;
    min-height: 0;
    flex-direction: column-reverse;
    overflow: hidden auto;
  }

  ol {
    gap: 10px;
    padding: 10px var(--space-3);
  }
</style>
