<!-- The left panel and its tabs. -->
<script lang="ts">
  import { unaccountedFor } from "../checks/board";
  import { chooseByArrow } from "../controls/arrow-keys";
  import Log from "../log/Log.svelte";
  import Messages from "../messages/Messages.svelte";
  import RecallDrawer from "../recall/RecallDrawer.svelte";
  import Roster from "../roster/Roster.svelte";
  import { outstanding } from "../warnings/acknowledgement";
  import { useDesk } from "./desk.svelte";
  import type { Tab } from "./preferences.svelte";
  import SafetyTab from "./SafetyTab.svelte";
  import ZonesTab from "./ZonesTab.svelte";

  const { picture, preferences, zoning, mailbox, recall } = useDesk();
  const tabs: { id: Tab; label: string; size?: number }[] = $derived([
    { id: "units", label: "Units", size: picture.members.size },
    { id: "zones", label: "Zones", size: picture.zones.size },
    { id: "messages", label: "Messages" },
    { id: "safety", label: "Safety" },
    { id: "log", label: "Log" },
  ]);
  const current = $derived(preferences.kept.tab);
  const missing = $derived(unaccountedFor(picture.checks.values()));
  const unacknowledged = $derived(
    outstanding(mailbox.warnings, picture.nowMs).length,
  );
</script>

{#snippet badge(amount: number, what: string, tone: string)}
  <span
    class="count"
    style:background="var(--{tone})"
    role="img"
    aria-label="{amount} {what}"
    title="{amount} {what}"
  >
    {amount > 99 ? "99+" : amount}
  </span>
{/snippet}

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
        {#if size}<span class="figures">
            {size.toLocaleString("en")}
          </span>{/if}
        {#if id === "zones" && Object.keys(zoning.drafts).length > 0}
          <span class="warn" role="img" aria-label="Changes not pushed">•</span>
        {:else if id === "messages" && mailbox.unread > 0}
          {@render badge(mailbox.unread, "unread", "accent")}
        {:else if id === "safety" && missing > 0}
          {@render badge(missing, "unaccounted for", "bad")}
        {:else if id === "safety" && unacknowledged > 0}
          {@render badge(unacknowledged, "not acknowledged", "warn")}
        {/if}
      </button>
    {/each}
  </div>
  <div id="side-panel" role="tabpanel" aria-labelledby="tab-{current}">
    {#if current === "zones"}
      <ZonesTab />
    {:else if current === "messages"}
      <Messages />
    {:else if current === "safety"}
      <SafetyTab />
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
    gap: var(--space-1);
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--line);
  }

  /* Over the corner of its tab, for five tabs leave it no room beside them. */
  .count,
  .warn {
    position: absolute;
    top: 1px;
    right: -8px;
  }

  .count {
    padding: 0 4px;
    line-height: 13px;
  }

  button {
    position: relative;
    display: flex;
    height: 37px;
    align-items: center;
    gap: 3px;
    border-bottom: 2px solid transparent;
    color: var(--text-dim);
    font-size: var(--text-s);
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
