<!-- Fills in a zone's capabilities from one of the hub's presets. -->
<script lang="ts">
  import { onMount } from "svelte";
  import { Attempt } from "../api/attempt.svelte";
  import type { Preset } from "../api/generated/api";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import Select from "../controls/Select.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { presetOf, type Rules } from "./draft";

  interface Props {
    rules: Rules;
    onpick: (capabilities: Rules["capabilities"]) => void;
  }

  let { rules, onpick }: Props = $props();
  const { hub } = useDesk();
  const NONE: Preset = {
    name: "No rules",
    description: "Everyone keeps what they have.",
    capabilities: {},
  };
  const CUSTOM = { value: "", label: "Custom", disabled: true };
  const loading = new Attempt();
  let presets = $state.raw([NONE]);

  onMount(
    () =>
      void loading.run(
        async () => (presets = [...(await hub.presets()), NONE]),
      ),
  );

  const current = $derived(presetOf(rules, presets));
  const options = $derived([
    ...presets.map(({ name }) => ({ value: name, label: name })),
    CUSTOM,
  ]);

  function pick(name: string) {
    const preset = presets.find((candidate) => candidate.name === name);
    if (preset) onpick(preset.capabilities);
  }
</script>

<div title={current?.description}>
  <Select
    label="Preset"
    {options}
    bind:value={() => current?.name ?? CUSTOM.value, pick}
  />
  <span class="dim" aria-hidden="true">Preset</span>
</div>
<ProblemNote detail={loading.problem?.message} />

<style>
  div {
    position: relative;
  }

  div :global(select.input) {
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
