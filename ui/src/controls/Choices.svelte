<!-- A few choices side by side, of which one holds. -->
<script lang="ts" generics="Value">
  import { chooseByArrow } from "./arrow-keys";

  interface Props {
    label: string;
    value: Value;
    choices: {
      value: Value;
      label: string;
      tone?: "good" | "bad";
      testid?: string;
    }[];
    /** Fills the row, at the height of a field. */
    wide?: boolean;
    onchoose: (value: Value) => void;
  }

  let { label, value, choices, wide, onchoose }: Props = $props();
</script>

<div class:wide role="radiogroup" aria-label={label}>
  {#each choices as choice (choice.label)}
    <button
      type="button"
      role="radio"
      aria-checked={value === choice.value}
      tabindex={value === choice.value ? 0 : -1}
      data-tone={choice.tone}
      data-testid={choice.testid}
      onclick={() => onchoose(choice.value)}
      onkeydown={chooseByArrow}
    >
      {choice.label}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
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
    white-space: nowrap;
  }

  .wide button {
    width: auto;
    height: 28px;
    flex: auto;
  }

  button:hover {
    color: var(--text);
  }

  button[aria-checked="true"] {
    background: var(--pressed);
    color: var(--text);
    font-weight: 600;
  }

  button[data-tone="good"][aria-checked="true"] {
    background: var(--good-wash);
    color: var(--good);
  }

  button[data-tone="bad"][aria-checked="true"] {
    background: var(--bad-wash);
    color: var(--bad);
  }
</style>
