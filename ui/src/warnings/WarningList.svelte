<!-- The warnings that have been sent, latest first. -->
<script lang="ts">
  import { TriangleAlert } from "lucide";
  import EmptyNote from "../controls/EmptyNote.svelte";
  import Icon from "../controls/Icon.svelte";
  import ListHeader from "../controls/ListHeader.svelte";
  import OlderMessages from "../messages/OlderMessages.svelte";
  import { selectedOrEveryone } from "../selectors/audiences";
  import { useDesk } from "../shell/desk.svelte";
  import WarningCard from "./WarningCard.svelte";

  const PAGE = 50;
  const desk = useDesk();
  const { mailbox, selection, clips } = desk;
  let shown = $state(PAGE);
</script>

<ListHeader>
  <button
    class="button grow"
    onclick={() =>
      (desk.dialog = { kind: "warn", to: selectedOrEveryone(selection.ids) })}
  >
    <Icon of={TriangleAlert} />Send a warning…
  </button>
  <button class="button" onclick={() => (clips.managing = true)}>Clips…</button>
</ListHeader>
<div class="scrolling">
  {#if mailbox.warnings.length === 0}
    <EmptyNote icon={TriangleAlert}>
      No recent warnings. Send one by hand, or have a rule do it.
    </EmptyNote>
  {/if}
  <ol class="stack" aria-label="Warnings">
    {#each mailbox.warnings.slice(0, shown) as warning (warning.id)}<WarningCard
        {warning}
      />{/each}
  </ol>
  {#if mailbox.warnings.length > shown}
    <button class="link" onclick={() => (shown += PAGE)}>
      Earlier warnings
    </button>
  {:else}
    <OlderMessages />
  {/if}
</div>

<style>
  ol {
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
  }

  .link {
    margin: 0 var(--space-3) var(--space-3);
  }
</style>
