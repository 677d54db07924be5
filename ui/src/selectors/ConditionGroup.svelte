<!-- Conditions joined by all, any or none. A part may be a group in its turn. -->
<script lang="ts">
  import { Plus, X } from "lucide";
  import type { Selector } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import Select from "../controls/Select.svelte";
  import ConditionGroup from "./ConditionGroup.svelte";
  import ConditionRow from "./ConditionRow.svelte";
  import { groupOf, joined, type Group, type Join } from "./conditions";

  let {
    group,
    onchange,
  }: { group: Group; onchange: (selector: Selector) => void } = $props();
  const JOINS: { value: Join; label: string }[] = [
    { value: "all", label: "All of these" },
    { value: "any", label: "Any of these" },
    { value: "none", label: "None of these" },
    { value: "not_all", label: "Not all of these" },
  ];
  const BLANK: Selector = { card: { agency: "" } };
  const setParts = (parts: Selector[]) => onchange(joined({ ...group, parts }));
</script>

<div class="stack group grow" role="group" aria-label="Conditions">
  <div class="row">
    <div class="join">
      <Select
        label="Joined by"
        options={JOINS}
        bind:value={
          () => group.join, (join) => onchange(joined({ ...group, join }))
        }
      />
    </div>
    <span class="grow"></span>
    <button
      type="button"
      class="button"
      onclick={() => setParts([...group.parts, BLANK])}
    >
      <Icon of={Plus} size={14} />Condition
    </button>
    <button
      type="button"
      class="button"
      onclick={() => setParts([...group.parts, { any: [BLANK] }])}
    >
      <Icon of={Plus} size={14} />Group
    </button>
  </div>
  {#each group.parts as part, index (index)}
    {@const inner = groupOf(part)}
    {@const replace = (next: Selector) =>
      setParts(group.parts.with(index, next))}
    <div class="row part">
      {#if inner}
        <ConditionGroup group={inner} onchange={replace} />
      {:else}
        <ConditionRow condition={part} onchange={replace} />
      {/if}
      <IconButton
        icon={X}
        label="Remove the {inner ? 'group' : 'condition'}"
        onclick={() =>
          setParts(group.parts.filter((_, other) => other !== index))}
      />
    </div>
  {/each}
</div>

<style>
  .group {
    --control: 28px;

    gap: 6px;
    padding-left: var(--space-2);
    border-left: 2px solid var(--line-strong);
  }

  .join {
    width: 156px;
    font-weight: 600;
  }

  .part {
    align-items: flex-start;
    gap: var(--space-1);
    padding-left: var(--space-2);
  }
</style>
