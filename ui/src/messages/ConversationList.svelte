<!-- The conversations, latest first. Typing a name finds anyone, whether or not they have been written to. -->
<script lang="ts">
  import { MessageSquare, SearchX } from "lucide";
  import EmptyNote from "../controls/EmptyNote.svelte";
  import FilterField from "../controls/FilterField.svelte";
  import ListHeader from "../controls/ListHeader.svelte";
  import { formatAge } from "../live/time";
  import { useDesk } from "../shell/desk.svelte";
  import WarningsRow from "../warnings/WarningsRow.svelte";
  import { keyOf, previewOf, recipientName } from "./conversations";
  import OlderMessages from "./OlderMessages.svelte";
  import RecipientIcon from "./RecipientIcon.svelte";
  import { findRecipients, reachInWords } from "./recipients";

  const MOST_FOUND = 50;
  const { mailbox, picture } = useDesk();
  let query = $state("");
  const found = $derived(
    query.trim() ? findRecipients(query, picture).slice(0, MOST_FOUND) : null,
  );
</script>

<ListHeader>
  <FilterField
    label="Write to a unit, talkgroup or zone"
    bind:value={query}
    onenter={() => found?.[0] && mailbox.compose(found[0])}
  />
</ListHeader>
<div class="scroller">
  {#if found}
    <ul aria-label="Recipients">
      {#each found as to (keyOf(to))}
        <li>
          <button class="list-row" onclick={() => mailbox.compose(to)}>
            <RecipientIcon {to} />
            <span class="lines grow">
              <strong class="clip">{recipientName(to, picture)}</strong>
              <span class="clip small dim">{reachInWords(to, picture)}</span>
            </span>
          </button>
        </li>
      {/each}
    </ul>
    {#if found.length === 0}
      <EmptyNote icon={SearchX}>Nobody matches “{query}”.</EmptyNote>
    {/if}
  {:else}
    <WarningsRow />
    <ul aria-label="Conversations">
      {#each mailbox.conversations as { key, to, last, unread } (key)}
        <li>
          <button class="list-row" onclick={() => (mailbox.open = to)}>
            <RecipientIcon {to} />
            <span class="lines grow">
              <strong class="clip">{recipientName(to, picture)}</strong>
              <span class="clip small" class:dim={unread === 0}>
                {last.from === picture.meId ? "You: " : ""}{previewOf(last)}
              </span>
            </span>
            <span class="lines end">
              <span class="small dim figures">
                {formatAge(picture.nowMs - Date.parse(last.sent))}
              </span>
              {#if unread > 0}<span class="count">{unread} new</span>{/if}
            </span>
          </button>
        </li>
      {/each}
    </ul>
    {#if mailbox.conversations.length === 0}
      <EmptyNote icon={MessageSquare}>
        No messages yet. Type a name above, or use the message button on a card,
        a zone or a talkgroup.
      </EmptyNote>
    {/if}
    <OlderMessages />
  {/if}
</div>

<style>
  .scroller {
    margin-top: 6px;
    overflow-y: auto;
  }

  .list-row {
    width: 100%;
    height: 48px;
  }

  .end {
    flex: none;
    align-items: flex-end;
    gap: 2px;
  }
</style>
