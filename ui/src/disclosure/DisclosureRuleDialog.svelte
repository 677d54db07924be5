<!-- The editor of a disclosure rule, which reads the rule out as it is written. -->
<script lang="ts">
  import { untrack } from "svelte";
  import { Attempt } from "../api/attempt.svelte";
  import type {
    DisclosureRule,
    DisclosureTerms as Terms,
    MemberId,
  } from "../api/generated/api";
  import { Problem } from "../api/problem";
  import Choices from "../controls/Choices.svelte";
  import Confirmation from "../controls/Confirmation.svelte";
  import Dialog from "../controls/Dialog.svelte";
  import { changedIn, same } from "../live/same";
  import MemberField from "../roster/MemberField.svelte";
  import AudienceField from "../selectors/AudienceField.svelte";
  import { needsSubject } from "../selectors/conditions";
  import SelectorEditor from "../selectors/SelectorEditor.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { optionsOf } from "../shell/tables";
  import FieldPicker from "./FieldPicker.svelte";
  import { disclosureInWords, HOLDER } from "./sentence";

  let props: { rule: DisclosureRule | null; onclose: () => void } = $props();
  const desk = useDesk();
  const { hub, picture, selection } = desk;
  const { rule, onclose } = untrack(() => ({ ...props }));
  const MODES: Record<Terms["mode"], string> = {
    automatic: "By itself",
    confirm: "On request",
    by_hand: "By a switch",
  };
  const first: Terms = rule ?? {
    name: "",
    viewer: { all: [{ role: "responder" }] },
    subject: null,
    fields: [],
    except: [],
    mode: "automatic",
    on: true,
    owners: null,
  };
  const attempt = new Attempt();
  const draft = $state({ ...first });
  const likely =
    selection.members[0] ??
    picture.roster.find(
      ({ role, position }) => role === "responder" && position,
    );
  let holder = $state<MemberId | null>(likely?.id ?? null);
  let deleting = $state(false);

  async function save() {
    if (draft.fields.length === 0)
      throw new Problem("Tick at least one thing that they see.");
    const owners = draft.mode === "automatic" ? null : draft.owners;
    const on = rule?.on ?? draft.mode !== "by_hand";
    const terms = { ...draft, owners, on };
    if (rule)
      await hub.cards.changeRule(rule.id, changedIn(terms, { ...rule, on }));
    else await hub.cards.addRule(terms);
    onclose();
  }
</script>

<Dialog
  title={rule ? "Edit the disclosure rule" : "New disclosure rule"}
  widthPx={1080}
  problem={attempt.problem}
  precious={!same(draft, first)}
  {onclose}
  ongiveway={() => (desk.dialog = null)}
  onsubmit={() => attempt.run(save)}
>
  <p class="well prose sentence" data-testid="disclosure-sentence">
    {disclosureInWords(draft, picture)}
  </p>
  <div class="columns">
    <div class="stack">
      <section class="stack" aria-label="Who sees">
        <h3 class="caption">Who sees</h3>
        <SelectorEditor
          who={draft.viewer}
          trial={{ subject: holder ?? undefined, called: HOLDER }}
          onchange={(who) => (draft.viewer = who)}
        />
        {#if needsSubject(draft.viewer)}
          <div class="row">
            <span class="small dim">Try it with the card of</span>
            <MemberField label="Try it with" bind:member={holder} />
          </div>
        {/if}
      </section>
      <AudienceField
        label="Whose cards"
        who={draft.subject ?? undefined}
        otherwise="Everyone"
        onchange={(who) => (draft.subject = who ?? null)}
      />
      {#if draft.mode !== "automatic"}
        <AudienceField
          label={draft.mode === "confirm"
            ? "Who else may allow it"
            : "Who else may switch it"}
          who={draft.owners ?? undefined}
          otherwise="Nobody else"
          onchange={(who) => (draft.owners = who ?? null)}
        />
      {/if}
    </div>
    <div class="stack">
      <label class="field">
        <span>Name</span>
        <input
          class="input"
          data-first
          placeholder="Named after its fields"
          aria-invalid={attempt.blames("name")}
          bind:value={draft.name}
        />
      </label>
      <Choices
        wide
        label="When it applies"
        value={draft.mode}
        choices={optionsOf(MODES)}
        onchoose={(mode) => (draft.mode = mode)}
      />
      <h3 class="caption">What they see</h3>
      <FieldPicker bind:fields={draft.fields} bind:except={draft.except} />
    </div>
  </div>
  {#snippet actions()}
    {#if rule}
      <button
        type="button"
        class="button danger"
        onclick={() => (deleting = true)}
      >
        Delete
      </button>
    {/if}
    <span class="grow"></span>
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={attempt.busy}>Save rule</button>
  {/snippet}
</Dialog>

{#if deleting && rule}
  <Confirmation
    question="Delete {rule.name}?"
    consequence="What only this rule discloses leaves every open card at once. To stop it for a while, switch it off."
    verb="Delete rule"
    act={() => hub.cards.removeRule(rule.id).then(onclose)}
    onclose={() => (deleting = false)}
  />
{/if}

<style>
  /* Two lines' room, so that the form holds still as the sentence grows. */
  .sentence {
    flex: none;
    min-height: 52px;
    border-left: 2px solid var(--accent);
  }

  .columns {
    display: grid;
    align-items: start;
    gap: var(--space-5);
    grid-template-columns: minmax(0, 1fr) 360px;
  }
</style>
