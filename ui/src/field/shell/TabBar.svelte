<!-- The pages, within reach of a thumb. -->
<script lang="ts">
  import { IdCard, Map as MapIcon, MessageSquare, Mic, Users } from "lucide";
  import Icon from "../../controls/Icon.svelte";
  import { useField } from "../field.svelte";

  const TABS = [
    { tab: "talk", label: "Talk", icon: Mic },
    { tab: "map", label: "Map", icon: MapIcon },
    { tab: "messages", label: "Messages", icon: MessageSquare },
    { tab: "people", label: "People", icon: Users },
    { tab: "card", label: "My card", icon: IdCard },
  ] as const;
  const field = useField();
  const { mailbox, outbox } = field;
  const refused = $derived(outbox.letters.length > outbox.waiting);
</script>

<div role="tablist">
  {#each TABS as { tab, label, icon } (tab)}
    <button
      role="tab"
      aria-selected={field.tab === tab}
      onclick={() => (field.tab = tab)}
    >
      <Icon of={icon} size={23} />
      {label}
      {#if tab === "messages" && refused}
        <span class="count refused">!<span class="unseen">not sent</span></span>
      {:else if tab === "messages" && mailbox.unread > 0}
        <span class="count">
          {mailbox.unread} <span class="unseen">unread</span>
        </span>
      {/if}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex: none;
    border-top: 1px solid var(--line);
    background: var(--panel);
  }

  button {
    position: relative;
    display: flex;
    flex: 1;
    height: 62px;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    color: var(--text-dim);
    font-size: 12px;
    outline-offset: -3px;
  }

  button[aria-selected="true"] {
    color: var(--accent);
  }

  .count {
    position: absolute;
    top: 6px;
    left: calc(50% + 5px);
  }

  .refused {
    background: var(--bad);
  }

  @media (max-height: 600px) {
    button {
      height: 44px;
    }
  }
</style>
