<!-- What a new rule starts from. -->
<script lang="ts">
  import type { RuleTerms } from "../api/generated/api";
  import { Problem } from "../api/problem";
  import Dialog from "../controls/Dialog.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { blankRule } from "./terms";

  let { onclose }: { onclose: () => void } = $props();
  const desk = useDesk();
  const presets = desk.hub.safety.rulePresets();
  const start = (terms: RuleTerms) =>
    (desk.dialog = { kind: "rule", id: null, terms });
</script>

<Dialog title="Start a rule from" widthPx={780} {onclose}>
  <div class="presets">
    {#await presets then all}
      {#each all as { rule, description }, index (index)}
        <button type="button" class="well lines" onclick={() => start(rule)}>
          <strong>{rule.name}</strong>
          <span class="small dim">{description}</span>
        </button>
      {/each}
    {:catch error}
      <ProblemNote detail={Problem.of(error).message} />
    {/await}
  </div>
  {#snippet actions()}
    <span class="grow small dim">
      Nothing acts until you save it. Check the limits against your own
      procedures.
    </span>
    <button type="button" class="button" onclick={() => start(blankRule())}>
      Blank rule
    </button>
  {/snippet}
</Dialog>

<style>
  .presets {
    display: grid;
    min-height: 320px;
    gap: var(--space-2);
    grid-template-columns: repeat(3, 1fr);
  }

  .well:hover {
    background: var(--hover);
  }
</style>
