<!-- Saves a zone's rules under a name, for every console. -->
<script lang="ts">
  import { Attempt } from "../api/attempt.svelte";
  import type { ZonePreset } from "../api/generated/api";
  import Dialog from "../controls/Dialog.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import type { PresetRules } from "./draft";

  interface Props {
    rules: PresetRules;
    presets: ZonePreset[];
    onsaved: (name: string) => void;
    onclose: () => void;
  }

  let { rules, presets, onsaved, onclose }: Props = $props();
  const { hub } = useDesk();
  const attempt = new Attempt();
  let name = $state("");
  let description = $state("");
  const replaces = $derived(
    presets.some(
      (preset) =>
        preset.id && preset.name.toLowerCase() === name.trim().toLowerCase(),
    ),
  );

  async function save() {
    await hub.savePreset({ name, description, ...rules });
    onsaved(name.trim());
    onclose();
  }
</script>

<Dialog
  title="Save as a preset"
  problem={attempt.problem}
  {onclose}
  onsubmit={() => attempt.run(save)}
>
  <label class="field">
    <span>Name</span>
    <input
      class="input"
      required
      data-first
      aria-invalid={attempt.blames("name")}
      bind:value={name}
    />
  </label>
  <label class="field">
    <span>What it is for</span>
    <input
      class="input"
      aria-invalid={attempt.blames("description")}
      bind:value={description}
    />
  </label>
  <p class="small dim">
    It holds the capabilities, floor rank, reporting and disabled features as
    the panel shows them, but not the shape or whom the zone binds.
  </p>
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={attempt.busy}>
      {replaces ? "Replace preset" : "Save preset"}
    </button>
  {/snippet}
</Dialog>
