<!-- One sound device: which it is, what has become of it, and a test. -->
<script lang="ts">
  import { Attempt } from "../api/attempt.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import Select from "../controls/Select.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { capitalised } from "../shell/wording";
  import { SLOTS, type Slot } from "./sound.svelte";

  let { of: slot, hint }: { of: Slot; hint?: string } = $props();
  const { sound, backend } = useDesk();
  const test = new Attempt();

  const chosen = $derived(sound.settings[slot]);
  const device = $derived(sound.inUse?.[slot]);
  const options = $derived.by(() => {
    const listed =
      sound.devices?.[slot === "microphone" ? "inputs" : "outputs"] ?? [];
    const usual =
      slot === "monitor_speaker" ? "Same as the speaker" : "System default";
    const name = device?.state === "fallback" ? device.wanted : "Chosen device";
    const gone = chosen && !listed.some(({ id }) => id === chosen);
    return [
      { value: "", label: usual },
      ...listed.map(({ id, name }) => ({ value: id, label: name })),
      ...(gone ? [{ value: chosen, label: `${name} (unplugged)` }] : []),
    ];
  });
</script>

<div class="field">
  <span>
    {SLOTS[slot]}
    {#if hint}<span class="dim">for {hint}</span>{/if}
  </span>
  <div class="row">
    <Select
      label={SLOTS[slot]}
      {options}
      bind:value={
        () => chosen ?? "", (id) => sound.change({ [slot]: id || null })
      }
    />
    <button
      type="button"
      class="button"
      aria-label="Test the {SLOTS[slot].toLowerCase()}"
      disabled={test.busy || device?.state === "missing"}
      onclick={() => test.run(() => backend.testSound(slot))}
    >
      Test
    </button>
  </div>
  <p class="small prose" role="status">
    {#if test.busy}
      <span class="accent">
        {slot === "microphone"
          ? "Speak for three seconds, then listen. Nobody else hears it."
          : "Playing a chime…"}
      </span>
    {:else if device?.state === "missing"}
      <span class="warn">{capitalised(device.detail)}</span>
    {:else if device?.state === "fallback"}
      <span class="warn">
        Using {device.name} until {device.wanted} is back.
      </span>
    {:else if device}
      <span class="dim">Using {device.name}</span>
    {/if}
  </p>
  <ProblemNote detail={test.problem?.message} />
</div>
