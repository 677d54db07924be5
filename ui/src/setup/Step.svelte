<!-- One of the first steps, ticked when it is done. -->
<script lang="ts">
  import { Check } from "lucide";
  import type { Snippet } from "svelte";
  import Icon from "../controls/Icon.svelte";

  interface Props {
    number: number;
    title: string;
    done: boolean;
    children: Snippet;
  }

  let { number, title, done, children }: Props = $props();
</script>

<li>
  <span
    class="mark small"
    class:done
    role="img"
    aria-label={done ? "Done" : "To do"}
  >
    {#if done}<Icon of={Check} size={14} />{:else}{number}{/if}
  </span>
  <div class="stack grow">
    <strong>{title}</strong>
    {@render children()}
  </div>
</li>

<style>
  li {
    display: flex;
    gap: 10px;
  }

  .stack {
    gap: var(--space-2);
    padding-top: 2px;
  }

  .mark {
    display: grid;
    width: 22px;
    height: 22px;
    border-radius: 50%;
    background: var(--accent-wash);
    color: var(--accent-bright);
    font-weight: 700;
    place-items: center;
  }

  .done {
    background: var(--good);
    color: var(--ink);
  }
</style>
