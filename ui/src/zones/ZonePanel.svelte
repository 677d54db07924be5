<!-- The control panel of one zone. Its tabs scroll, so that the preview and Push always stay in view. -->
<script lang="ts">
  import type { Zone } from "../api/generated/api";
  import { chooseByArrow } from "../controls/arrow-keys";
  import { useDesk } from "../shell/desk.svelte";
  import AreaTab from "./AreaTab.svelte";
  import type { Draft } from "./draft";
  import MembersTab from "./MembersTab.svelte";
  import PresetPicker from "./PresetPicker.svelte";
  import ReportingTab from "./ReportingTab.svelte";
  import RulesTab from "./RulesTab.svelte";
  import WhoTab from "./WhoTab.svelte";
  import ZoneFacts from "./ZoneFacts.svelte";
  import ZoneFooter from "./ZoneFooter.svelte";
  import ZoneHeader from "./ZoneHeader.svelte";

  let { zone }: { zone: Zone } = $props();
  const { zoning, steering } = useDesk();
  const TABS = [
    {
      label: "Rules",
      Content: RulesTab,
      sets: ["capabilities", "floor_rank", "disabled_features"],
    },
    { label: "Who", Content: WhoTab, sets: ["who", "outside"] },
    { label: "Reporting", Content: ReportingTab, sets: ["reporting"] },
    { label: "Area", Content: AreaTab, sets: ["priority", "exit_margin_m"] },
    { label: "Members", Content: MembersTab, sets: [] },
  ];
  let current = $state("Rules");

  const unpushed = $derived.by(() => {
    const { capabilities, ...whole }: Draft = zoning.drafts[zone.id] ?? {
      capabilities: {},
    };
    const rules = Object.keys(whole);
    return Object.keys(capabilities).length > 0
      ? [...rules, "capabilities"]
      : rules;
  });

  // A hole or a part that was begun for this zone must not land on the next.
  $effect(() => () => steering.putAway("hole", "part"));
</script>

<aside
  class="right-panel"
  aria-label="Zone control panel"
  data-testid="zone-panel"
>
  <ZoneHeader {zone} />
  <div class="stack head">
    <ZoneFacts {zone} />
    <PresetPicker {zone} />
  </div>
  <div class="tabs" role="tablist" aria-label="Zone settings">
    {#each TABS as { label, sets } (label)}
      <button
        class="row"
        role="tab"
        aria-selected={label === current}
        tabindex={label === current ? 0 : -1}
        onclick={() => (current = label)}
        onkeydown={chooseByArrow}
      >
        {label}
        {#if sets.some((rule) => unpushed.includes(rule))}
          <span class="unpushed" role="img" aria-label="Not pushed"></span>
        {/if}
      </button>
    {/each}
  </div>
  {#each TABS.filter(({ label }) => label === current) as { label, Content } (label)}
    <div class="stack content" role="tabpanel" aria-label={label}>
      <Content {zone} />
    </div>
  {/each}
  <ZoneFooter {zone} />
</aside>

<style>
  .head {
    gap: 6px;
    padding: 0 14px;
  }

  .tabs {
    display: flex;
    justify-content: space-between;
    padding: 0 14px;
    border-bottom: 1px solid var(--line);
  }

  .tabs button {
    position: relative;
    height: 32px;
    border-bottom: 2px solid transparent;
    color: var(--text-dim);
    font-weight: 500;
  }

  .tabs button:hover,
  .tabs button[aria-selected="true"] {
    color: var(--text);
  }

  .tabs button[aria-selected="true"] {
    border-color: var(--accent);
  }

  .unpushed {
    position: absolute;
    top: 6px;
    right: -8px;
  }

  .content {
    --control: 28px;

    flex: 1;
    min-height: 0;
    gap: var(--space-2);
    padding: var(--space-2) 14px;
    overflow-y: auto;
  }
</style>
