<!-- One capability of a zone: allow it, deny it, or leave it as it is. -->
<script lang="ts">
  import type { Capability } from "../api/generated/api";
  import { chooseByArrow } from "../controls/arrow-keys";
  import { CAPABILITIES } from "./capabilities";
  import type { Setting } from "./draft";

  interface Props {
    capability: Capability;
    setting: Setting;
    changed: boolean;
    onset: (setting: Setting) => void;
  }

  let { capability, setting, changed, onset }: Props = $props();
  const CHOICES = [
    { name: "allow", label: "Allow", value: true },
    { name: "asis", label: "As is", value: null },
    { name: "deny", label: "Deny", value: false },
  ];
  const { label } = $derived(CAPABILITIES[capability]);
</script>

<div class="row setting">
  <span class="clip">{label}</span>
  {#if changed}
    <span class="changed" role="img" aria-label="Not pushed" title="Not pushed"
    ></span>
  {/if}
  <div class="choices" role="radiogroup" aria-label={label}>
    {#each CHOICES as choice (choice.name)}
      <button
        class={choice.name}
        role="radio"
        aria-checked={setting === choice.value}
        tabindex={setting === choice.value ? 0 : -1}
        data-testid="cap-{capability}-{choice.name}"
        onclick={() => onset(choice.value)}
        onkeydown={chooseByArrow}
      >
        {choice.label}
      </button>
    {/each}
  </div>
</div>

<style>
  .setting {
    height: var(--setting-row);
  }

  .changed {
    flex: none;
    width: 6px;
    height: 6px;
    border-radius: 50%;
    background: var(--warn);
  }

  .choices {
    display: flex;
    margin-left: auto;
    overflow: hidden;
    flex: none;
    border: 1px solid var(--line);
    border-radius: 6px;
  }

  button {
    width: 48px;
    height: calc(var(--setting-row) * 0.8);
    color: var(--text-dim);
    font-size: var(--text-s);
    outline-offset: -2px;
  }

  button:hover {
    color: var(--text);
  }

  [aria-checked="true"] {
    font-weight: 600;
  }

  .allow[aria-checked="true"] {
    background: var(--good-wash);
    color: var(--good);
  }

  .asis[aria-checked="true"] {
    background: var(--pressed);
    color: var(--text);
  }

  .deny[aria-checked="true"] {
    background: var(--bad-wash);
    color: var(--bad);
  }
</style>
