<!-- One incident, beside the map: its severity, its areas, and who is on scene. -->
<script lang="ts">
  import { List, Pencil, X } from "lucide";
  import type { Incident } from "../api/generated/api";
  import Choices from "../controls/Choices.svelte";
  import Confirmation from "../controls/Confirmation.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import { formatMoment } from "../live/time";
  import { useDesk } from "../shell/desk.svelte";
  import { count } from "../shell/wording";
  import AreaList from "./AreaList.svelte";
  import CheckInBoard from "./CheckInBoard.svelte";
  import VisitLog from "./VisitLog.svelte";
  import { SEVERITIES } from "./wording";

  let { incident }: { incident: Incident } = $props();
  const desk = useDesk();
  const { hub, picture, incidents } = desk;
  const { id, name, severity, opened, closed } = $derived(incident);
  const onScene = $derived(
    picture.roster.filter(
      ({ attendance }) => attendance[id]?.state === "on_scene",
    ).length,
  );
  const when = (time: string) => formatMoment(time, picture.nowMs);
  let logShown = $state(false);
  let closing = $state(false);
</script>

<aside class="right-panel" aria-label="Incident" data-testid="incident-panel">
  <div class="stack head">
    <header class="row">
      <h2 class="grow clip" title={name}>{name}</h2>
      {#if !closed}
        <IconButton
          icon={Pencil}
          label="Edit the incident"
          onclick={() => (desk.dialog = { kind: "incident", incident })}
        />
      {/if}
      <IconButton
        icon={List}
        label="All incidents"
        onclick={() => (desk.dialog = { kind: "incidents" })}
      />
      <IconButton
        icon={X}
        label="Hide the panel"
        onclick={() => incidents.hide()}
      />
    </header>
    <p class="row small">
      <span class="grow dim">
        Opened {when(opened)}{closed ? `, closed ${when(closed)}` : ""}
      </span>
      <button
        class="link"
        onclick={() =>
          closed
            ? incidents.change(incident, { closed: false })
            : (closing = true)}
      >
        {closed ? "Reopen" : "Close the incident…"}
      </button>
    </p>
    {#if !closed}
      <div class="row">
        <span class="grow small dim">Severity</span>
        <Choices
          label="Severity"
          value={severity}
          choices={SEVERITIES.map((value) => ({ value, label: String(value) }))}
          onchoose={(severity) => incidents.change(incident, { severity })}
        />
      </div>
      <AreaList {incident} />
      <Choices
        wide
        label="Show"
        value={logShown}
        choices={[
          { value: false, label: "Check-in" },
          { value: true, label: "Visits" },
        ]}
        onchoose={(shown) => (logShown = shown)}
      />
    {/if}
  </div>
  {#if closed || logShown}
    <VisitLog incident={id} />
  {:else}
    <CheckInBoard incident={id} />
  {/if}
</aside>

{#if closing}
  <Confirmation
    question="Close {name}?"
    consequence="{onScene > 0
      ? `This ends the visit of ${count(onScene, 'member')} still on scene. `
      : ''}Its access levels and severity stop holding. It can be reopened."
    verb="Close incident"
    act={() => hub.incidents.change(id, { closed: true })}
    onclose={() => (closing = false)}
  />
{/if}

<style>
  .head {
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
  }

  header {
    gap: 0;
    margin: 0 -6px -6px 0;
  }
</style>
