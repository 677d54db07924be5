<!-- The left panel and its tabs. -->
<script lang="ts">
  import { chooseByArrow } from "../controls/arrow-keys";
  import Log from "../log/Log.svelte";
  import Messages from "../messages/Messages.svelte";
  import RecallDrawer from "../recall/RecallDrawer.svelte";
  import Roster from "../roster/Roster.svelte";
  import ZoneList from "../zones/ZoneList.svelte";
  import { useDesk } from "./desk.svelte";
  import type { Tab } from "./preferences.svelte";

  const { picture, preferences, zoning, mailbox, recall } = useDesk();
  const tabs: { id: Tab; label: string; size?: number }[] = $derived([
    { id: "units", label: "Units", size: picture.members.size },
    { id: "zones", label: "Zones", size: picture.zones.size },
    { id: "messages", label: "Messages" },
    { id: "log", label: "Log" },
  ]);
  const current = $derived(preferences.kept.tab);
</script>

<aside>
  <div class="tabs" role="tablist" aria-label="Side panel">
    {#each tabs as { id, label, size } (id)}
      <button
        id="tab-{id}"
        role="tab"
        aria-selected={id === current}
        aria-controls="side-panel"
        tabindex={id === current ? 0 : -1}
        onclick={() => (preferences.kept.tab = id)}
        onkeydown={chooseByArrow}
      >
        {label}
        {#if size}<span class="figures">{size.toLocaleString("en")}</span>{/if}
        {#if id === "zones" && Object.keys(zoning.drafts).length > 0}
          <span class="warn" role="img" aria-label="Changes not pushed">•</span>
        {:else if id === "messages" && mailbox.unread > 0}
          <span class="count" role="img" aria-label="{mailbox.unread} unread">
            {mailbox.unread > 99 ? "99+" : mailbox.unread}
          </span>
        {/if}
      </button>
    {/each}
  </div>
  <div id="side-panel" role="tabpanel" aria-labelledby="tab-{current}">
    {#if current === "zones"}
      <ZoneList />
    {:else if current === "messages"}
      <Messages />
    {:else if current === "log"}
      <Log />
    {:else}
      <Roster />
    {/if}
  </div>
  {#if recall.listed || recall.current || recall.problem}<RecallDrawer />{/if}
</aside>

<style>
  aside,
  #side-panel {
    display: flex;
    min-height: 0;
    flex-direction: column;
  }

  aside {
    flex: none;
    width: var(--side-panel);
    border-right: 1px solid var(--line);
  }

  #side-panel {
    flex: 1;
    overflow: hidden;
  }

  .tabs {
    display: flex;
    justify-content: space-between;
    gap: 6px;
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--line);
  }

  button {
    display: flex;
    height: 37px;
    align-items: center;
    gap: var(--space-1);
    border-bottom: 2px solid transparent;
    color: var(--text-dim);
    font-weight: 500;
  }

  button:hover,
  button[aria-selected="true"] {
    color: var(--text);
  }

  button[aria-selected="true"] {
    border-color: var(--accent);
    font-weight: 600;
  }
</style>
