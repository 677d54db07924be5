<!-- Adds a member, or edits one. Only the callsign is needed. -->
<script lang="ts">
  import { untrack } from "svelte";
  import { Attempt } from "../api/attempt.svelte";
  import type {
    Discipline,
    Fields,
    MemberView,
    Role,
  } from "../api/generated/api";
  import Dialog from "../controls/Dialog.svelte";
  import FileButton from "../controls/FileButton.svelte";
  import Select from "../controls/Select.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { changesOf, formOf } from "./card-form";
  import CardInputs from "./CardInputs.svelte";
  import { DISCIPLINES, mayManage, ROLES } from "./disciplines";
  import { OpenCard } from "./open-cards.svelte";
  import { asIdPhoto } from "./photo";
  import Portrait from "./Portrait.svelte";

  interface Props {
    member: MemberView | null;
    /** The fields that were open when `member` was read. Others would look empty, and be overwritten. */
    editable?: Fields;
    onclose: () => void;
  }

  let props: Props = $props();
  const desk = useDesk();
  const { hub, picture, toasts } = desk;
  const member = untrack(() => props.member);
  const { agency } = picture.settings;
  const { ownFields } = picture;
  const attempt = new Attempt();
  const open = member && new OpenCard(member.id);
  const editable = $derived(
    [props.editable, open?.view?.editable].filter((fields) => !!fields),
  );
  $effect(() => (open ? desk.cards.open(open) : undefined));

  let callsign = $state(member?.callsign ?? "");
  let discipline = $state<Discipline>(member?.discipline ?? "fire");
  let role = $state<Role>("responder");
  let sensor = $state(member?.sensor ?? false);
  let form = $state(
    formOf(member?.card ?? (agency ? { agency } : {}), ownFields),
  );
  let photo = $state.raw<Blob | null>(null);
  let touched = $state(false);

  const disciplines = Object.entries(DISCIPLINES).map(([value, { label }]) => ({
    value: value as Discipline,
    label,
  }));
  const roles = Object.entries(ROLES)
    .map(([value, label]) => ({ value: value as Role, label }))
    .filter(({ value }) => picture.me && mayManage(picture.me.role, value));

  async function add() {
    const { token, ...added } = await hub.addMember({
      callsign,
      role,
      discipline,
      sensor,
      card: changesOf({}, form, ownFields),
    });
    // The member exists now and the token is shown only once, so a failed photo must not hold it back.
    if (photo)
      await hub
        .setPhoto(added.id, photo)
        .catch((error) => toasts.failed("The photo was not saved", error));
    desk.dialog = { kind: "token", member: added, token };
  }

  async function change({ id, card }: MemberView) {
    await hub.changeMember(id, {
      callsign,
      discipline,
      sensor,
      card: changesOf(card, form, ownFields),
    });
    if (photo) await hub.setPhoto(id, photo);
    props.onclose();
  }
</script>

<Dialog
  title={member ? `Edit ${member.callsign}` : "Add a member"}
  widthPx={960}
  problem={attempt.problem}
  precious={touched}
  onclose={props.onclose}
  ongiveway={() => (desk.dialog = null)}
  onsubmit={() => attempt.run(() => (member ? change(member) : add()))}
>
  <div class="layout" oninput={() => (touched = true)}>
    <div class="stack">
      <Portrait {member} preview={photo} widthPx={112} />
      <FileButton
        accept="image/jpeg,image/png"
        onpick={(file) =>
          attempt.run(async () => (photo = await asIdPhoto(file)))}
      >
        Choose photo
      </FileButton>
    </div>
    <div class="inputs">
      <label class="field">
        <span>Callsign</span>
        <input
          class="input"
          required
          data-first
          placeholder="Engine 4"
          aria-invalid={attempt.blames("callsign")}
          bind:value={callsign}
        />
      </label>
      <div class="row kind">
        <div class="field grow">
          <span>Discipline</span>
          <Select
            label="Discipline"
            options={disciplines}
            bind:value={discipline}
          />
        </div>
        {#if !member}
          <div class="field grow">
            <span>Role</span>
            <Select label="Role" options={roles} bind:value={role} />
          </div>
        {/if}
      </div>
      <label class="row sensor">
        <input type="checkbox" bind:checked={sensor} />
        A sensor, such as a fixed gas detector
        <span class="small dim">Never warned or sent to help</span>
      </label>
      <CardInputs {editable} {attempt} bind:form />
    </div>
  </div>
  {#snippet actions()}
    <button type="button" class="button" onclick={props.onclose}>Cancel</button>
    <button class="button primary" disabled={attempt.busy}>
      {member ? "Save" : "Add member"}
    </button>
  {/snippet}
</Dialog>

<style>
  .layout {
    display: grid;
    gap: var(--space-4);
    grid-template-columns: 112px minmax(0, 1fr);
  }

  .kind {
    gap: var(--space-3);
    grid-column: span 2;
  }

  .sensor {
    grid-column: 1 / -1;
  }

  .inputs {
    display: grid;
    gap: 10px var(--space-3);
    grid-template-columns: repeat(4, minmax(0, 1fr));
  }
</style>
