<!-- Every incident, the open ones first. -->
<script lang="ts">
  import { FlagTriangleRight, Plus } from "lucide";
  import type { Incident } from "../api/generated/api";
  import { Inquiry } from "../api/inquiry.svelte";
  import Dialog from "../controls/Dialog.svelte";
  import EmptyNote from "../controls/EmptyNote.svelte";
  import Icon from "../controls/Icon.svelte";
  import { formatMoment } from "../live/time";
  import { useDesk } from "../shell/desk.svelte";
  import SeverityBadge from "./SeverityBadge.svelte";

  let { onclose }: { onclose: () => void } = $props();
  const desk = useDesk();
  const { hub, picture, incidents } = desk;
  const all = new Inquiry<Incident[]>();
  const closed = $derived(
    (all.answer ?? [])
      .filter(
        ({ id, closed }) =>
          closed && !incidents.open.some((open) => open.id === id),
      )
      .reverse(),
  );
  const when = (time: string) => formatMoment(time, picture.nowMs);

  $effect(() => all.keepAsking(() => hub.incidents.all()));
</script>

<Dialog title="Incidents" widthPx={560} problem={all.problem} {onclose}>
  {#if all.answer?.length === 0}
    <EmptyNote icon={FlagTriangleRight}>
      An incident has a severity, areas that need an access level, and a log of
      who is on scene.
    </EmptyNote>
  {/if}
  <div class="lines">
    {#each [...incidents.open, ...closed] as incident (incident.id)}
      <button
        type="button"
        class="list-row"
        onclick={() => desk.showIncident(incident)}
      >
        <strong class="clip" class:dim={incident.closed}>
          {incident.name}
        </strong>
        <SeverityBadge severity={incident.severity} />
        <span class="grow"></span>
        <span class="small dim figures">
          {incident.closed
            ? `Closed ${when(incident.closed)}`
            : `Open since ${when(incident.opened)}`}
        </span>
      </button>
    {/each}
  </div>
  {#snippet actions()}
    <button
      type="button"
      class="button primary"
      data-first
      onclick={() => (desk.dialog = { kind: "incident", incident: null })}
    >
      <Icon of={Plus} />Open an incident…
    </button>
  {/snippet}
</Dialog>

<style>
  .list-row {
    height: 40px;
  }
</style>
