<!-- Says "who" by one of the usual choices, and opens the selector editor for any other. -->
<script lang="ts">
  import type { Selector } from "../api/generated/api";
  import Select from "../controls/Select.svelte";
  import { same } from "../live/same";
  import { useDesk } from "../shell/desk.svelte";
  import { audiences } from "./audiences";
  import { IN_THE_FIELD } from "./conditions";
  import Matches from "./Matches.svelte";
  import type { Trial } from "./scope";
  import SelectorEditor from "./SelectorEditor.svelte";

  interface Props {
    label: string;
    who: Selector | undefined;
    /** What having no selector means, where that is allowed. */
    otherwise?: string;
    trial?: Trial;
    onchange: (who: Selector | undefined) => void;
  }

  let { label, who, otherwise, trial, onchange }: Props = $props();
  const { picture, selection } = useDesk();
  let editing = $state(false);

  const usual = $derived([
    ...(otherwise
      ? [{ value: "otherwise", label: otherwise, who: undefined }]
      : []),
    ...audiences(picture, [...selection.ids], trial !== undefined).filter(
      (choice) => choice.label !== otherwise,
    ),
  ]);
  const chosen = $derived(
    editing ? undefined : usual.find((choice) => same(choice.who, who)),
  );

  function choose(value: string) {
    const choice = usual.find((other) => other.value === value);
    editing = !choice;
    onchange(choice ? choice.who : (who ?? IN_THE_FIELD));
  }

  function edit(next: Selector) {
    editing = true;
    onchange(next);
  }
</script>

<div class="field">
  <span>{label}</span>
  <Select
    {label}
    options={[...usual, { value: "conditions", label: "By conditions…" }]}
    bind:value={() => chosen?.value ?? "conditions", choose}
  />
  {#if who && chosen}
    <Matches {who} subject={trial?.subject} mostNamed={12} />
  {:else if who}
    <SelectorEditor {who} {trial} onchange={edit} />
  {/if}
</div>

<style>
  .field {
    gap: 6px;
  }
</style>
