<!-- Names one more feature for a device to switch off. -->
<script lang="ts">
  interface Props {
    features: string[];
    onset: (features: string[]) => void;
  }

  let { features, onset }: Props = $props();
  let typed = $state("");

  function add(feature: string) {
    const known = features.some(
      (other) => other.toLowerCase() === feature.toLowerCase(),
    );
    if (feature && !known) onset([...features, feature]);
  }

  function addTyped() {
    add(typed.trim());
    typed = "";
  }
</script>

<div class="row">
  <input
    class="input"
    aria-label="App to disable"
    placeholder="An app to disable"
    bind:value={typed}
    onkeydown={(event) => event.key === "Enter" && addTyped()}
  />
  {#if typed.trim()}
    <button type="button" class="button" onclick={addTyped}>Disable</button>
  {:else if !features.includes("camera")}
    <button type="button" class="button" onclick={() => add("camera")}>
      Disable camera
    </button>
  {/if}
</div>

<style>
  div {
    --control: 28px;

    gap: var(--space-1);
  }
</style>
