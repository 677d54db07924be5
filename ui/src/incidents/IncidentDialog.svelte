<!-- Opens an incident, or edits one: its name and severity, its areas, and how people check in. -->
<script lang="ts">
  import { Plus, X } from "lucide";
  import { untrack } from "svelte";
  import { Attempt } from "../api/attempt.svelte";
  import type { Incident } from "../api/generated/api";
  import Choices from "../controls/Choices.svelte";
  import Dialog from "../controls/Dialog.svelte";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import NumberField from "../controls/NumberField.svelte";
  import Select from "../controls/Select.svelte";
  import { changedIn, same } from "../live/same";
  import DistanceField from "../notation/DistanceField.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { hasShape } from "../zones/shape";
  import { SEVERITIES } from "./wording";

  let props: { incident: Incident | null; onclose: () => void } = $props();
  const desk = useDesk();
  const { hub, picture } = desk;
  const { incident, onclose } = untrack(() => ({ ...props }));
  const USUAL_WITHIN_M = 200;
  const FURTHEST_M = 50_000;
  const HIGHEST_LEVEL = 9;
  const first = {
    name: incident?.name ?? "",
    severity: incident?.severity ?? 2,
    areas: incident?.areas ?? [],
    staging: incident?.staging ?? null,
    check_in_within_m: incident ? incident.check_in_within_m : USUAL_WITHIN_M,
  };
  const draft = $state(structuredClone(first));
  const attempt = new Attempt();

  const zones = $derived(
    [...picture.zones.values()].filter((zone) => hasShape(zone) && !zone.who),
  );
  const taken = $derived([
    draft.staging,
    ...draft.areas.map(({ zone }) => zone),
  ]);
  const choices = (present: string | null) =>
    zones
      .filter(({ id }) => id === present || !taken.includes(id))
      .map(({ id, name }) => ({ value: id, label: name }));
  const [free] = $derived(choices(null));

  async function save() {
    if (!incident) return desk.showIncident(await hub.incidents.open(draft));
    await hub.incidents.change(incident.id, changedIn(draft, first));
    onclose();
  }
</script>

<Dialog
  title={incident ? `Edit ${incident.name}` : "Open an incident"}
  widthPx={540}
  problem={attempt.problem}
  precious={!same(draft, first)}
  {onclose}
  onsubmit={() => attempt.run(save)}
>
  <label class="field">
    <span>Name</span>
    <input
      class="input"
      required
      data-first
      placeholder="Station fire"
      aria-invalid={attempt.blames("name")}
      bind:value={draft.name}
    />
  </label>
  <div class="field">
    <span>Severity, where 5 is the gravest</span>
    <Choices
      wide
      label="Severity"
      value={draft.severity}
      choices={SEVERITIES.map((value) => ({ value, label: String(value) }))}
      onchoose={(severity) => (draft.severity = severity)}
    />
  </div>
  <div class="field" role="group" aria-label="Areas">
    <span>Areas</span>
    {#each draft.areas as area, index (area)}
      <div class="area">
        <Select
          label="Area"
          options={choices(area.zone)}
          bind:value={area.zone}
        />
        <span class="small dim">needs access level</span>
        <NumberField
          label="Access level"
          whole
          min={0}
          max={HIGHEST_LEVEL}
          value={area.access_level}
          onset={(level) => (area.access_level = level)}
        />
        <IconButton
          icon={X}
          label="Remove this area"
          onclick={() => draft.areas.splice(index, 1)}
        />
      </div>
    {/each}
    {#if free}
      {@const zone = free.value}
      <button
        type="button"
        class="row link"
        onclick={() => draft.areas.push({ zone, access_level: 0 })}
      >
        <Icon of={Plus} size={14} />Add an area
      </button>
    {:else}
      <span class="small dim">
        For {draft.areas.length > 0 ? "another" : "an"} area, draw a zone that has
        no selector. It can be added later.
      </span>
    {/if}
  </div>
  <div class="field">
    <span>Staging: entering it checks a member in</span>
    <Select
      label="Staging"
      options={[{ value: "", label: "None" }, ...choices(draft.staging)]}
      bind:value={
        () => draft.staging ?? "", (id) => (draft.staging = id || null)
      }
    />
  </div>
  <div class="row asking">
    <label class="row grow">
      <input
        type="checkbox"
        bind:checked={
          () => draft.check_in_within_m !== null,
          (on) => (draft.check_in_within_m = on ? USUAL_WITHIN_M : null)
        }
      />
      Ask those who come near an area to check in
    </label>
    {#if draft.check_in_within_m !== null}
      <div class="within">
        <DistanceField
          label="Within"
          metres={draft.check_in_within_m}
          minM={0}
          maxM={FURTHEST_M}
          onset={(metres) => (draft.check_in_within_m = metres)}
        />
      </div>
    {/if}
  </div>
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={attempt.busy}>
      {incident ? "Save" : "Open incident"}
    </button>
  {/snippet}
</Dialog>

<style>
  .area {
    display: grid;
    align-items: center;
    gap: var(--space-2);
    grid-template-columns: minmax(0, 1fr) auto auto auto;
  }

  .link {
    align-self: flex-start;
    gap: var(--space-1);
    padding: 2px 0;
  }

  .asking {
    min-height: var(--control);
  }

  .within {
    flex: none;
  }
</style>
