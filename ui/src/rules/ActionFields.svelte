<!-- One thing that a rule does. -->
<script lang="ts">
  import { X } from "lucide";
  import type { RuleAction, Trigger } from "../api/generated/api";
  import type { Problem } from "../api/problem";
  import QuestionFields from "../checks/QuestionFields.svelte";
  import FieldProblem from "../controls/FieldProblem.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import Select from "../controls/Select.svelte";
  import type { Trial } from "../selectors/scope";
  import WarnFields from "../warnings/WarnFields.svelte";
  import TalkgroupFields from "./TalkgroupFields.svelte";
  import {
    actionKind,
    ACTIONS,
    freshAction,
    optionsOf,
    placeholdersOf,
  } from "./terms";

  interface Props {
    action: RuleAction;
    index: number;
    when: Trigger;
    trial: Trial | undefined;
    problem: Problem | null;
    onremove: () => void;
  }

  let {
    action = $bindable(),
    index,
    when,
    trial,
    problem,
    onremove,
  }: Props = $props();
  const kind = $derived(actionKind(action));
  const blames = (field: string) =>
    problem?.field === `then[${index}].${kind}.${field}`;
  const otherwise = $derived(trial ? "The member who set it off" : "Everyone");
</script>

<div class="stack action" role="group" aria-label="Action {index + 1}">
  <div class="row">
    <Select
      label="Action"
      options={optionsOf(ACTIONS)}
      bind:value={() => kind, (next) => (action = freshAction(next))}
    />
    <IconButton icon={X} label="Remove the action" onclick={onremove} />
  </div>
  {#if "warn" in action}
    <WarnFields
      bind:warn={action.warn}
      placeholders={placeholdersOf(when)}
      {otherwise}
      {trial}
      {blames}
    />
  {:else if "form_talkgroup" in action}
    <TalkgroupFields bind:form={action.form_talkgroup} {trial} {blames} />
  {:else if "check" in action}
    <QuestionFields
      asking="welfare"
      bind:question={action.check}
      {otherwise}
      {trial}
      {blames}
    />
  {:else if "roll_call" in action}
    <QuestionFields
      asking="roll_call"
      bind:question={action.roll_call}
      otherwise="Everyone"
      {trial}
      {blames}
    />
  {:else}
    <p class="small dim">
      For the member who set it off. Every console sounds the alarm.
    </p>
  {/if}
  <FieldProblem {problem} part="then[{index}]" />
</div>

<style>
  .action {
    gap: var(--space-2);
    padding: 10px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
</style>
