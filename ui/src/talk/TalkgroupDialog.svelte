<!-- Adds a talkgroup, or edits one: its name, who is in it or the area that fills it, and whether it is closed. -->
<script lang="ts">
  import { UserPlus } from "lucide";
  import { untrack } from "svelte";
  import { SvelteSet } from "svelte/reactivity";
  import { Attempt } from "../api/attempt.svelte";
  import type { Catchment, Selector, Talkgroup } from "../api/generated/api";
  import { Problem } from "../api/problem";
  import Choices from "../controls/Choices.svelte";
  import Confirmation from "../controls/Confirmation.svelte";
  import Dialog from "../controls/Dialog.svelte";
  import Icon from "../controls/Icon.svelte";
  import CatchmentFields from "../doors/CatchmentFields.svelte";
  import { changedIn } from "../live/same";
  import MemberPicker from "../roster/MemberPicker.svelte";
  import { EVERYONE } from "../selectors/audiences";
  import { IN_THE_FIELD } from "../selectors/conditions";
  import SelectorEditor from "../selectors/SelectorEditor.svelte";
  import { useDesk } from "../shell/desk.svelte";

  let props: { talkgroup: Talkgroup | null; onclose: () => void } = $props();
  const desk = useDesk();
  const { hub, picture, selection, channels } = desk;
  const { talkgroup, onclose } = untrack(() => ({ ...props }));
  const attempt = new Attempt();

  let name = $state(talkgroup?.name ?? "");
  let filled = $state(
    talkgroup?.area ? "area" : talkgroup?.who ? "selector" : "list",
  );
  let who = $state.raw<Selector>(
    talkgroup?.who ?? (talkgroup?.area ? EVERYONE : IN_THE_FIELD),
  );
  let area = $state<Catchment>({
    zone: "",
    within_m: 500,
    entry: "join",
    ...talkgroup?.area,
  });
  let closed = $state(talkgroup?.closed ?? false);
  let touched = $state(false);
  let deleting = $state(false);
  const chosen = new SvelteSet(talkgroup?.members ?? selection.ids);

  async function save() {
    const members = [...chosen].filter((id) => picture.members.has(id));
    const byArea = filled === "area";
    if (byArea && !area.zone)
      throw new Problem("Choose the zone to which it is tied.");
    if (talkgroup) {
      const membership =
        filled === "list"
          ? { who: null, area: null, members }
          : changedIn({ who, area: byArea ? area : null }, talkgroup);
      await hub.changeTalkgroup(talkgroup.id, { name, closed, ...membership });
    } else {
      const membership =
        filled === "list"
          ? { members }
          : { who, members: [], ...(byArea && { area }) };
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
      value={filled}
      choices={[
        { value: "list", label: "By list" },
        { value: "selector", label: "By selector" },
        { value: "area", label: "By area" },
      ]}
      onchoose={(choice) => (filled = choice)}
    />
    {#if filled === "area"}<CatchmentFields bind:area />{/if}
    {#if filled !== "list"}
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
      <button
        type="button"
        class="button"
        disabled={touched}
        title={touched
          ? "Save or cancel first"
          : "Invitations, delegates and guests"}
        onclick={() =>
          (desk.dialog = { kind: "door", talkgroup: talkgroup.id })}
      >
        <Icon of={UserPlus} size={15} />Invite…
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
