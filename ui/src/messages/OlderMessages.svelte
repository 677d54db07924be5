<!-- Loads the next page of history, while there is one. -->
<script lang="ts">
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";

  const { mailbox } = useDesk();
  const { busy, problem } = $derived(mailbox.loading);
</script>

<ProblemNote detail={problem?.message} />
{#if mailbox.older || problem}
  <button
    class="accent small"
    disabled={busy}
    onclick={() => mailbox.loadOlder()}
  >
    {problem ? "Try again" : "Load older messages"}
  </button>
{/if}

<style>
  button {
    flex: none;
    width: 100%;
    padding: var(--space-2);
  }
</style>
