<!-- Whether the talk keys are held or latched. -->
<script lang="ts">
  import { chooseByArrow } from "../controls/arrow-keys";
  import { useDesk } from "../shell/desk.svelte";

  const MODES = [
    { latch: false, name: "Hold", meaning: "Talk while the key is down" },
    { latch: true, name: "Latch", meaning: "Press to talk, again to stop" },
  ];
  const { sound } = useDesk();
</script>

<div class="field">
  <span>Talk keys</span>
  <div class="row" role="radiogroup" aria-label="Talk keys">
    {#each MODES as { latch, name, meaning } (name)}
      {@const chosen = sound.settings.latch === latch}
      <button
        type="button"
        class="lines grow well"
        role="radio"
        aria-checked={chosen}
        tabindex={chosen ? 0 : -1}
        onclick={() => sound.change({ latch })}
        onkeydown={chooseByArrow}
      >
        <strong>{name}</strong>
        <span class="small dim">{meaning}</span>
      </button>
    {/each}
  </div>
</div>

<style>
  button {
    border: 1px solid var(--line);
  }

  [aria-checked="true"] {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
</style>
