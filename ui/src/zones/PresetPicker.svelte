<!-- Fills in a zone's rules from one of the hub's presets, and saves or deletes those. -->
<script lang="ts">
  import { BookmarkPlus, BookmarkX } from "lucide";
  import { onMount } from "svelte";
  import { Attempt } from "../api/attempt.svelte";
  import type { Zone, ZonePreset } from "../api/generated/api";
  import Confirmation from "../controls/Confirmation.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import Select from "../controls/Select.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { fitsPreset, presetRules } from "./draft";
  import PresetDialog from "./PresetDialog.svelte";

  let { zone }: { zone: Zone } = $props();
  const { hub, zoning } = useDesk();
  const NONE: ZonePreset = {
    id: null,
    name: "No rules",
    description: "Everyone keeps what they have.",
    capabilities: {},
    floor_rank: null,
    reporting: null,
    disabled_features: [],
  };
  const CUSTOM = { value: "", label: "Custom", disabled: true };
  const loading = new Attempt();
  let presets = $state.raw([NONE]);
  let lastNamed = $state("");
  let saving = $state(false);
  let deleting = $state.raw<{ id: string; name: string } | null>(null);

  const load = () =>
    loading.run(async () => (presets = [...(await hub.presets()), NONE]));
  onMount(() => void load());

  const rules = $derived(zoning.rulesOf(zone));
  const fitting = $derived(
    presets.filter((preset) => fitsPreset(rules, preset)),
  );
  // Two presets may hold the same rules, and each must be reachable to be deleted.
  const current = $derived(
    fitting.find(({ name }) => name === lastNamed) ?? fitting[0],
  );
  const keyOf = ({ id, name }: ZonePreset) => `${id} ${name}`;
  const options = $derived([
    ...presets.map((preset) => ({ value: keyOf(preset), label: preset.name })),
    CUSTOM,
  ]);

  function pick(key: string) {
    const preset = presets.find((candidate) => keyOf(candidate) === key);
    if (!preset) return;
    lastNamed = preset.name;
    zoning.want(zone, presetRules(preset));
  }
</script>

<div class="row">
  <div class="grow picker" title={current?.description}>
    <Select
      label="Preset"
      {options}
      bind:value={() => (current ? keyOf(current) : CUSTOM.value), pick}
    />
    <span class="dim" aria-hidden="true">Preset</span>
  </div>
  {#if current?.id}
    {@const { id, name } = current}
    <IconButton
      icon={BookmarkX}
      label="Delete this preset"
      class="button square"
      onclick={() => (deleting = { id, name })}
    />
  {/if}
  <IconButton
    icon={BookmarkPlus}
    label="Save as a preset"
    class="button square"
    onclick={() => (saving = true)}
  />
</div>
<ProblemNote detail={loading.problem?.message} />

{#if saving}
  <PresetDialog
    rules={presetRules(rules)}
    {presets}
    onsaved={(name) => {
      lastNamed = name;
      void load();
    }}
    onclose={() => (saving = false)}
  />
{:else if deleting}
  {@const { id, name } = deleting}
  <Confirmation
    question="Delete the preset {name}?"
    consequence="It goes from every console. Zones that were set from it keep their rules."
    verb="Delete preset"
    act={() => hub.removePreset(id).then(load)}
    onclose={() => (deleting = null)}
  />
{/if}

<style>
  .row {
    gap: var(--space-1);
  }

  .picker {
    position: relative;
  }

  .picker :global(select.input) {
    padding-left: 58px;
  }

  span {
    position: absolute;
    top: 0;
    left: 11px;
    line-height: var(--control);
    pointer-events: none;
  }
</style>
