<!-- One condition: what it asks about, whether it must hold or must not, and the value. -->
<script lang="ts">
  import type { Selector } from "../api/generated/api";
  import Select from "../controls/Select.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { capitalised } from "../shell/wording";
  import {
    freshCondition,
    subjectOf,
    subjectsIn,
    unwrapped,
  } from "./conditions";
  import ConditionValue from "./ConditionValue.svelte";
  import { useScope } from "./scope";
  import { clause } from "./sentence";

  interface Props {
    condition: Selector;
    onchange: (condition: Selector) => void;
  }

  let { condition, onchange }: Props = $props();
  const { picture, steering } = useDesk();
  const scope = useScope();
  const SENSES = [
    { value: "is", label: "is" },
    { value: "not", label: "is not" },
  ];
  const { negated, plain } = $derived(unwrapped(condition));
  const subject = $derived(subjectOf(plain));
  const set = (next: Selector, not = negated) =>
    onchange(not ? { not: next } : next);
</script>

{#if subject}
  <div class="grow condition" data-testid="condition">
    <Select
      label="Condition on"
      options={subjectsIn(picture, subject, scope.hasSubject)}
      bind:value={
        () => subject,
        (next) =>
          set(
            freshCondition(
              next,
              picture,
              scope.hasSubject ? "subject" : steering.centre,
            ),
          )
      }
    />
    <Select
      label="Is or is not"
      options={SENSES}
      bind:value={
        () => (negated ? "not" : "is"), (sense) => set(plain, sense === "not")
      }
    />
    <div class="row value"><ConditionValue {plain} onchange={set} /></div>
  </div>
{:else}
  <p class="grow well small prose">
    {capitalised(clause(condition, picture, false, false, scope.called))}
    {#if !("withheld" in plain)}<span class="dim">
        · set through the API, and kept as it is
      </span>{/if}
  </p>
{/if}

<style>
  .condition {
    display: grid;
    align-items: start;
    gap: var(--space-1);
    grid-template-columns: 132px 84px minmax(0, 1fr);
  }

  .value {
    min-height: var(--control);
    flex-wrap: wrap;
    gap: var(--space-1);
  }
</style>
