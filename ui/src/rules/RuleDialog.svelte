<!-- The rule editor, with its dry run beside it. -->
<script lang="ts">
  import { Plus } from "lucide";
  import { untrack } from "svelte";
  import { Attempt } from "../api/attempt.svelte";
  import type { RuleId, RuleTerms } from "../api/generated/api";
  import { Problem } from "../api/problem";
  import Confirmation from "../controls/Confirmation.svelte";
  import Dialog from "../controls/Dialog.svelte";
  import FieldProblem from "../controls/FieldProblem.svelte";
  import Icon from "../controls/Icon.svelte";
  import { changedIn, same } from "../live/same";
  import AudienceField from "../selectors/AudienceField.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import ActionFields from "./ActionFields.svelte";
  import DryRun from "./DryRun.svelte";
  import { finished, freshAction, hasSubject, lacking, termsOf } from "./terms";
  import TriggerFields from "./TriggerFields.svelte";

  let {
    id,
    terms,
    onclose,
  }: { id: RuleId | null; terms: RuleTerms; onclose: () => void } = $props();
  const { hub, picture, selection } = useDesk();
  const attempt = new Attempt();
  const draft = $state(untrack(() => termsOf(terms)));
  const likely =
    selection.members[0] ??
    picture.roster.find(
      ({ role, position }) => role === "responder" && position,
    );
  let subject = $state(likely?.id ?? picture.meId ?? "");
  let deleting = $state(false);

  const rule = $derived(finished(draft));
  const trial = $derived(hasSubject(draft.when) ? { subject } : undefined);
  const { problem } = $derived(attempt);
  const shownAtField = $derived(
    ["name", "when", "who", "then"].some((part) => problem?.concerns(part)) &&
      problem?.field !== "then",
  );

  async function save() {
    const lack = lacking(rule);
    if (lack) throw new Problem(lack);
    // Pausing is done in the list, perhaps at another console while this is open.
    if (id)
      await hub.safety.changeRule(id, {
        ...changedIn(rule, termsOf(terms)),
        paused: undefined,
      });
    else await hub.safety.addRule(rule);
    onclose();
  }

  async function remove() {
    if (id) await hub.safety.removeRule(id);
    onclose();
  }

  function removeAction(index: number) {
    attempt.problem = null;
    draft.then.splice(index, 1);
  }
</script>

<Dialog
  title={id ? "Edit the rule" : "New rule"}
  widthPx={940}
  problem={shownAtField ? null : problem}
  precious={!same(rule, termsOf(terms))}
  {onclose}
  onsubmit={() => attempt.run(save)}
>
  <div class="columns">
    <div class="stack">
      <label class="field">
        <span>Name</span>
        <input
          class="input"
          placeholder="Named after what sets it off"
          data-first
          aria-invalid={attempt.blames("name")}
          bind:value={draft.name}
        />
      </label>
      <FieldProblem {problem} part="name" />
      <h3 class="caption">When</h3>
      <TriggerFields
        bind:when={draft.when}
        blames={(field) => attempt.blames(`when.${field}`)}
      />
      <FieldProblem {problem} part="when" />
      {#if trial}
        <AudienceField
          label="Who can set it off"
          who={draft.who ?? undefined}
          otherwise="Anyone"
          onchange={(who) => (draft.who = who ?? null)}
        />
      {/if}
      <FieldProblem {problem} part="who" />
      <h3 class="caption">Then</h3>
      {#each draft.then as action, index (index)}
        <ActionFields
          bind:action={() => action, (next) => (draft.then[index] = next)}
          {index}
          when={draft.when}
          {trial}
          {problem}
          onremove={() => removeAction(index)}
        />
      {/each}
      <button
        type="button"
        class="button"
        onclick={() => draft.then.push(freshAction("warn"))}
      >
        <Icon of={Plus} size={14} />Add an action
      </button>
    </div>
    <div class="trial"><DryRun {rule} replaces={id} bind:subject /></div>
  </div>
  {#snippet actions()}
    {#if id}<button
        type="button"
        class="button danger"
        onclick={() => (deleting = true)}
      >
        Delete
      </button>{/if}
    <span class="grow"></span>
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={attempt.busy}>Save rule</button>
  {/snippet}
</Dialog>

{#if deleting}
  <Confirmation
    question="Delete {terms.name}?"
    consequence="It stops watching at once. To stop it only for a while, pause it."
    verb="Delete rule"
    act={remove}
    onclose={() => (deleting = false)}
  />
{/if}

<style>
  /* A fixed height keeps the controls still as the dry run's answers come, and the dry run in view. */
  .columns {
    display: grid;
    height: min(660px, 100vh - 190px);
    min-height: 0;
    margin: calc(-1 * var(--space-4));
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 300px;
  }

  .columns > div {
    gap: var(--space-2);
    padding: var(--space-4);
    overflow-y: auto;
  }

  .trial {
    border-left: 1px solid var(--line);
  }

  h3 {
    margin-top: var(--space-2);
  }
</style>
