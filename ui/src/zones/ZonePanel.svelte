<!-- The control panel of one zone: what holds inside it, and pushing that to the members there. -->
<script lang="ts">
  import { MessageSquare, Trash } from "lucide";
  import { Attempt } from "../api/attempt.svelte";
  import type { Capability, Zone } from "../api/generated/api";
  import Confirmation from "../controls/Confirmation.svelte";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { count } from "../shell/wording";
  import Acknowledgements from "./Acknowledgements.svelte";
  import { CAPABILITY_GROUPS } from "./capabilities";
  import CapabilityRow from "./CapabilityRow.svelte";
  import { changeCount, withDraft, type Setting } from "./draft";
  import FloorRankRow from "./FloorRankRow.svelte";
  import PresetPicker from "./PresetPicker.svelte";
  import { hasHandles } from "./shape";
  import StepperRow from "./StepperRow.svelte";
  import ZoneHeader from "./ZoneHeader.svelte";

  let { zone }: { zone: Zone } = $props();
  const desk = useDesk();
  const { picture, zoning, hub } = desk;
  const push = new Attempt();
  let deleting = $state(false);

  const rules = $derived(zoning.rulesOf(zone));
  const draft = $derived(zoning.drafts[zone.id]);
  const inside = $derived(picture.inside(zone.id));

  function set(capability: Capability, setting: Setting) {
    zoning.want(
      zone,
      withDraft(rules, { capabilities: { [capability]: setting } }),
    );
  }
</script>

<aside
  class="right-panel"
  aria-label="Zone control panel"
  data-testid="zone-panel"
>
  <ZoneHeader {zone} />
  <div class="rules">
    <PresetPicker
      {rules}
      onpick={(capabilities) => zoning.want(zone, { capabilities })}
    />
    {#each CAPABILITY_GROUPS as { title, capabilities } (title)}
      <h3 class="caption">{title}</h3>
      {#each capabilities as capability (capability)}
        <CapabilityRow
          {capability}
          setting={rules.capabilities[capability] ?? null}
          changed={draft?.capabilities[capability] !== undefined}
          onset={(setting) => set(capability, setting)}
        />
      {/each}
      {#if capabilities.includes("take_floor")}
        <FloorRankRow
          rank={rules.floor_rank}
          onset={(floor_rank) => zoning.want(zone, { floor_rank })}
        />
      {/if}
    {/each}
    <StepperRow
      label="Priority"
      hint="where zones overlap"
      explanation="The higher priority wins. At equal priority, deny wins."
      value={rules.priority}
      onlower={() => zoning.want(zone, { priority: rules.priority - 1 })}
      onraise={() => zoning.want(zone, { priority: rules.priority + 1 })}
    />
    <p class="small dim">
      {#if hasHandles(zone)}
        Drag the handles on the map to reshape the zone.{"geometry" in zone
          ? " Right-click a corner to remove it."
          : ""}
      {:else}
        This outline has too many corners to reshape by hand.
      {/if}
    </p>
  </div>

  <footer class="stack">
    <Acknowledgements
      members={inside}
      unpushed={draft ? changeCount(draft) : 0}
    />
    <ProblemNote detail={push.problem?.message} />
    <div class="row">
      <button
        class="button primary grow"
        data-testid="push"
        disabled={!draft || push.busy}
        onclick={() => push.run(() => zoning.push(zone))}
      >
        {inside.length > 0
          ? `Push to ${count(inside.length, "member")}`
          : "Set for whoever enters"}
      </button>
      <IconButton
        icon={MessageSquare}
        label="Message those inside"
        class="button"
        onclick={() => desk.writeTo({ zone: zone.id })}
      />
      {#if draft}
        <button class="button" onclick={() => zoning.discardDraft(zone)}>
          Discard
        </button>
      {:else}
        <button class="button danger" onclick={() => (deleting = true)}>
          <Icon of={Trash} size={15} />Delete
        </button>
      {/if}
    </div>
  </footer>
</aside>

{#if deleting}
  <Confirmation
    question="Delete {zone.name}?"
    consequence="Its rules stop holding at once{inside.length > 0
      ? ` for the ${count(inside.length, 'member')} inside`
      : ''}. This cannot be undone."
    verb="Delete zone"
    act={() => hub.removeZone(zone.id)}
    onclose={() => (deleting = false)}
  />
{/if}

<style>
  .rules {
    flex: 1;
    min-height: 0;
    padding: 0 14px var(--space-2);
    overflow-y: auto;
  }

  h3 {
    margin-top: calc(var(--setting-row) - 18px);
    font-size: var(--text-xs);
  }

  p {
    margin-top: var(--space-2);
  }

  footer {
    --control: 34px;

    gap: var(--space-2);
    padding: var(--space-2) 14px 10px;
    border-top: 1px solid var(--line);
  }
</style>
