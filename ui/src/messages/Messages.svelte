<!-- The messages tab: the open conversation, or the list of them. -->
<script lang="ts">
  import { useDesk } from "../shell/desk.svelte";
  import ConversationList from "./ConversationList.svelte";
  import { keyOf } from "./conversations";
  import Thread from "./Thread.svelte";

  const { mailbox } = useDesk();
</script>

{#if mailbox.open}
  {#key keyOf(mailbox.open)}
    <Thread to={mailbox.open} />
  {/key}
{:else}
  <ConversationList />
{/if}
