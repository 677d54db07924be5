<!-- The agency's policy for distress, checks and remote control. Each change is saved as it is made. -->
<script lang="ts">
  import type { Safety, SafetyChange } from "../api/generated/api";
  import { Problem } from "../api/problem";
  import NumberField from "../controls/NumberField.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import DistanceField from "../notation/DistanceField.svelte";
  import { useDesk } from "../shell/desk.svelte";

  let { safety }: { safety: Safety } = $props();
  const { picture, hub } = useDesk();
  const WAIT = { unit: "s", min: 1, max: 3600 };
  const NUMBERS = [
    {
      field: "escalate_after_s",
      label: "Escalate an unacknowledged alarm after",
      ...WAIT,
    },
    {
      field: "rescuers",
      label: "Nearest members to send as rescuers",
      unit: " ",
      min: 0,
      max: 50,
    },
    {
      field: "answer_s",
      label: "Time to answer a check or a roll call",
      ...WAIT,
    },
    {
      field: "call_s",
      label: "From the call after a missed check to distress",
      ...WAIT,
    },
  ] as const;
  const NEARBY = "Alert the devices within";
  const SWITCHES = [
    { field: "remote_microphone", label: "Dispatchers may open a microphone" },
    {
      field: "remote_camera",
      label: "Dispatchers may ask a camera for pictures",
    },
  ] as const;
  const mayChange = $derived(picture.me?.role === "admin");
  let problem = $state<string | null>(null);
  let refusals = $state(0);

  /** Not an Attempt, which would drop a change made while the last is on its way. */
  async function save(change: SafetyChange) {
    problem = null;
    try {
      await hub.changeSettings({ safety: change });
    } catch (error) {
      problem = Problem.of(error).message;
      refusals++;
    }
  }
</script>

<!-- Made anew after a refusal, so that no field shows what does not hold. -->
{#key refusals}
  <fieldset class="stack" disabled={!mayChange}>
    {#each NUMBERS as { field, label, ...range } (field)}
      <div class="row">
        <span class="grow">{label}</span>
        <NumberField
          {label}
          {...range}
          whole
          value={safety[field]}
          onset={(value) => save({ [field]: value })}
        />
      </div>
    {/each}
    <div class="row">
      <span class="grow">{NEARBY}</span>
      <DistanceField
        label={NEARBY}
        metres={safety.nearby_m}
        minM={0}
        maxM={100_000}
        onset={(nearby_m) => save({ nearby_m })}
      />
    </div>
    {#each SWITCHES as { field, label } (field)}
      <label class="row">
        <input
          type="checkbox"
          checked={safety[field]}
          onchange={({ currentTarget }) =>
            save({ [field]: currentTarget.checked })}
        />
        {label}
      </label>
    {/each}
    <p class="small dim">
      Only in distress or after a missed check. The device shows it, and it is
      recorded.
    </p>
    <label class="field">
      <span>Evacuation message, where {"{zone}"} is the zone's name</span>
      <input
        class="input"
        value={safety.evacuation_text}
        onchange={({ currentTarget }) =>
          save({ evacuation_text: currentTarget.value })}
      />
    </label>
  </fieldset>
{/key}
{#if !mayChange}
  <p class="small dim">Only an administrator can change these.</p>
{/if}
<ProblemNote detail={problem} />

<style>
  fieldset {
    --control: 28px;

    gap: 6px;
  }
</style>
