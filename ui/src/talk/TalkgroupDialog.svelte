<!-- Adds a talkgroup, or edits one: its name and who is in it. -->
<script lang="ts">
  import { untrack } from "svelte";
  import { SvelteSet } from "svelte/reactivity";
  import { Attempt } from "../api/attempt.svelte";
  import type { Talkgroup } from "../api/generated/api";
  import Confirmation from "../controls/Confirmation.svelte";
  import Dialog from "../controls/Dialog.svelte";
  import MemberPicker from "../roster/MemberPicker.svelte";
  import { useDesk } from "../shell/desk.svelte";

  let props: { talkgroup: Talkgroup | null; onclose: () => void } = $props();
  const { hub, picture, selection, channels } = useDesk();
  const { talkgroup, onclose } = untrack(() => ({ ...props }));
  const attempt = new Attempt();

  let name = $state(talkgroup?.name ?? "");
  let touched = $state(false);
  let deleting = $state(false);
  const chosen = new SvelteSet(talkgroup?.members ?? selection.ids);

  async function save() {
    const members = [...chosen].filter((id) => picture.members.has(id));
    if (talkgroup) await hub.changeTalkgroup(talkgroup.id, { name, members });
    else channels.select((await hub.addTalkgroup({ name, members })).id);
    onclose();
  }
</script>

<Dialog
  title={talkgroup ? `Edit ${talkgroup.name}` : "Add a talkgroup"}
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
    <MemberPicker {chosen} />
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
