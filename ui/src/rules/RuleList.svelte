<!-- Every rule, as a sentence. -->
<script lang="ts">
  import { Pause, Play, Plus, Workflow } from "lucide";
  import type { Rule } from "../api/generated/api";
  import EmptyNote from "../controls/EmptyNote.svelte";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import ListHeader from "../controls/ListHeader.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { ruleInWords, ruleStatus } from "./sentence";

  const desk = useDesk();
  const { picture, hub, toasts } = desk;

  function togglePause({ id, name, paused }: Rule) {
    hub.safety
      .changeRule(id, { paused: !paused })
      .catch((error) =>
        toasts.failed(
          `${name} was not ${paused ? "resumed" : "paused"}`,
          error,
        ),
      );
  }
</script>

<ListHeader>
  <button
    class="button grow"
    onclick={() => (desk.dialog = { kind: "presets" })}
  >
    <Icon of={Plus} />New rule…
  </button>
</ListHeader>
{#if picture.rules.size === 0}
  <EmptyNote icon={Workflow}>
    A rule watches a zone, a sensor or the clock, and warns, checks or raises
    distress by itself.
  </EmptyNote>
{/if}
<ul class="scrolling" aria-label="Rules">
  {#each picture.rules.values() as rule (rule.id)}
    <li class="list-row">
      <button
        class="lines grow"
        onclick={() =>
          (desk.dialog = { kind: "rule", id: rule.id, terms: rule })}
      >
        <span class="row">
          <strong class="clip" class:dim={rule.paused}>{rule.name}</strong>
          {#if rule.paused}<span class="badge">Paused</span>{/if}
        </span>
        <span class="small words">{ruleInWords(rule, picture)}</span>
        <span class="small dim figures">{ruleStatus(rule, picture.nowMs)}</span>
      </button>
      <IconButton
        icon={rule.paused ? Play : Pause}
        label="{rule.paused ? 'Resume' : 'Pause'} {rule.name}"
        onclick={() => togglePause(rule)}
      />
    </li>
  {/each}
</ul>

<style>
  ul {
    margin-top: 6px;
  }

  li {
    align-items: flex-start;
    gap: 2px;
    padding: var(--space-2) 6px var(--space-2) var(--space-3);
    border-bottom: 1px solid var(--line);
  }

  .lines {
    align-items: stretch;
    gap: 3px;
  }

  .words {
    color: var(--text-soft);
    overflow-wrap: anywhere;
  }
</style>
