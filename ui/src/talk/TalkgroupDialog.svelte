<!-- Adds a talkgroup, or edits one: its name, who is in it, and whether it is closed. -->
<script lang="ts">
  import { untrack } from "svelte";
  import { SvelteSet } from "svelte/reactivity";
  import { Attempt } from "../api/attempt.svelte";
  import type { Selector, Talkgroup } from "../api/generated/api";
  import Choices from "../controls/Choices.svelte";
  import Confirmation from "../controls/Confirmation.svelte";
  import Dialog from "../controls/Dialog.svelte";
  import MemberPicker from "../roster/MemberPicker.svelte";
  import { IN_THE_FIELD } from "../selectors/conditions";
  import SelectorEditor from "../selectors/SelectorEditor.svelte";
  import { useDesk } from "../shell/desk.svelte";

  let props: { talkgroup: Talkgroup | null; onclose: () => void } = $props();
  const { hub, picture, selection, channels } = useDesk();
  const { talkgroup, onclose } = untrack(() => ({ ...props }));
  const attempt = new Attempt();

  let name = $state(talkgroup?.name ?? "");
  let bySelector = $state(Boolean(talkgroup?.who));
  let who = $state.raw<Selector>(talkgroup?.who ?? IN_THE_FIELD);
  let closed = $state(talkgroup?.closed ?? false);
  let touched = $state(false);
  let deleting = $state(false);
  const chosen = new SvelteSet(talkgroup?.members ?? selection.ids);

  async function save() {
    const members = [...chosen].filter((id) => picture.members.has(id));
    if (talkgroup) {
      const membership = bySelector ? { who } : { who: null, members };
      await hub.changeTalkgroup(talkgroup.id, { name, closed, ...membership });
    } else {
      const membership = bySelector ? { who, members: [] } : { members };
      channels.select(
        (await hub.addTalkgroup({ name, closed, ...membership })).id,
      );
    }
    onclose();
  }
</script>

<Dialog
  title={talkgroup ? `Edit ${talkgroup.name}` : "Add a talkgroup"}
  widthPx={700}
  problem={attempt.problem}
  precious={touched}
  {onclose}
  onsubmit={() => attempt.run(save)}
>
  <div class="stack" oninput={() => (touched = true)}>
    <label class="field">
      <span>Name</span>
      <input
        class="input"
        required
        data-first
        placeholder="Fireground"
        aria-invalid={attempt.blames("name")}
        bind:value={name}
      />
    </label>
    <label class="row">
      <input type="checkbox" bind:checked={closed} />
      Closed
      <span class="small dim">
        Its members reach only each other and the dispatchers. It cannot be
        patched.
      </span>
    </label>
    <Choices
      wide
      label="Who is in it"
      value={bySelector}
      choices={[
        { value: false, label: "By list" },
        { value: true, label: "By selector" },
      ]}
      onchoose={(choice) => (bySelector = choice)}
    />
    {#if bySelector}
      <SelectorEditor
        {who}
        onchange={(next) => {
          who = next;
          touched = true;
        }}
      />
    {:else}
      <MemberPicker {chosen} />
    {/if}
  </div>
  {#snippet actions()}
    {#if talkgroup}
      <button
        type="button"
        class="button danger"
        onclick={() => (deleting = true)}
      >
        Delete
      </button>
      <span class="grow"></span>
    {/if}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={attempt.busy}>
      {talkgroup ? "Save" : "Add talkgroup"}
    </button>
  {/snippet}
</Dialog>

{#if deleting && talkgroup}
  <Confirmation
    question="Delete {talkgroup.name}?"
    consequence="Its members can no longer talk to each other on it. This cannot be undone."
    verb="Delete talkgroup"
    act={() => hub.removeTalkgroup(talkgroup.id).then(onclose)}
    onclose={() => (deleting = false)}
  />
{/if}
