<!-- The full ID card: everything this viewer may know about a member, and what can be done about them. -->
<script lang="ts">
  import {
    IdCard,
    KeyRound,
    Pencil,
    RectangleEllipsis,
    QrCode,
    Trash,
  } from "lucide";
  import { untrack } from "svelte";
  import DistressNote from "../alerts/DistressNote.svelte";
  import RaiseButton from "../alerts/RaiseButton.svelte";
  import { Attempt } from "../api/attempt.svelte";
  import type { Device, MemberId, MemberView } from "../api/generated/api";
  import Confirmation from "../controls/Confirmation.svelte";
  import Dialog from "../controls/Dialog.svelte";
  import Icon from "../controls/Icon.svelte";
  import AttendanceRows from "../incidents/AttendanceRows.svelte";
  import BreachNote from "../incidents/BreachNote.svelte";
  import ReadingPlots from "../readings/ReadingPlots.svelte";
  import DeviceList from "../remote/DeviceList.svelte";
  import { riddanceOf } from "../remote/devices";
  import RemoteControl from "../remote/RemoteControl.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import CardAside from "./CardAside.svelte";
  import CardFields from "./CardFields.svelte";
  import CardNews from "./CardNews.svelte";
  import { DISCIPLINES, mayManage, ROLES, SENSOR } from "./disciplines";
  import Emblem from "./Emblem.svelte";
  import { fieldText } from "./fields";
  import { OpenCard } from "./open-cards.svelte";
  import Portrait from "./Portrait.svelte";
  import Presence from "./Presence.svelte";
  import SeenAs from "./SeenAs.svelte";
  import UnverifiedNote from "./UnverifiedNote.svelte";

  interface Props {
    member: MemberView;
    /** As whom an administrator first sees it. */
    viewer?: MemberId | null;
    onclose: () => void;
  }

  let { member, viewer = null, onclose }: Props = $props();
  const desk = useDesk();
  const { picture, hub } = desk;
  const issuing = new Attempt();
  let removing = $state(false);
  let wiping = $state.raw<Device | null>(null);
  const manageable = $derived(
    picture.me !== undefined && mayManage(picture.me.role, member.role),
  );

  let as = $state(untrack(() => viewer));
  const id = $derived(member.id);
  const open = $derived(new OpenCard(id, as));
  const own = $derived(as ? undefined : open.view);
  // What the stream holds is open whatever happens, and so can stand in for the live card.
  const { card, devices } = $derived(own ?? member);
  $effect(() => desk.cards.open(open));

  function edit() {
    const editable = own?.editable;
    desk.visit({ kind: "member", member: { ...member, card }, editable });
  }

  async function issueToken() {
    const holder = member;
    const { token } = await hub.addDevice(holder.id);
    desk.dialog = { kind: "token", member: holder, token };
  }
</script>

{#snippet actions()}
  {#if manageable && member.id !== picture.meId}
    <button
      type="button"
      class="button danger"
      onclick={() => (removing = true)}
    >
      <Icon of={Trash} size={15} />Remove
    </button>
  {/if}
  <span class="grow"></span>
  <button
    type="button"
    class="button"
    onclick={() => desk.visit({ kind: "badges", members: [id] })}
  >
    <Icon of={IdCard} size={15} />Badge
  </button>
  {#if (manageable || id === picture.meId) && !member.sensor}
    <button
      type="button"
      class="button"
      onclick={() => desk.visit({ kind: "passwords", member: id })}
    >
      <Icon of={RectangleEllipsis} size={15} />Passwords
    </button>
  {/if}
  {#if manageable}{@render management()}{/if}
{/snippet}

{#snippet management()}
  <button
    type="button"
    class="button"
    onclick={() => (desk.dialog = { kind: "join", member: member.id })}
  >
    <Icon of={QrCode} size={15} />Add a device
  </button>
  <button type="button" class="button" onclick={() => issuing.run(issueToken)}>
    <Icon of={KeyRound} size={15} />New device token
  </button>
  <button type="button" class="button" disabled={!own} onclick={edit}>
    <Icon of={Pencil} size={15} />Edit
  </button>
{/snippet}

<Dialog
  title="ID card"
  widthPx={1000}
  testid="full-card"
  problem={issuing.problem}
  {actions}
  {onclose}
  ongiveway={() => (desk.dialog = null)}
>
  <div class="columns">
    <div class="stack">
      <div class="row identity">
        <Portrait {member} widthPx={88} />
        <div class="lines">
          <div class="row">
            <Emblem
              discipline={member.discipline}
              sensor={member.sensor}
              distress={picture.distressed.has(member.id)}
            />
            <h3 class="prose">{member.callsign}</h3>
          </div>
          <strong class="prose">{fieldText(member.card, "name")}</strong>
          <span class="small dim">
            {member.sensor ? SENSOR.label : ROLES[member.role]} · {DISCIPLINES[
              member.discipline
            ].label}
          </span>
          {#if !as}<Presence {member} />{/if}
        </div>
      </div>
      {#if as}
        <SeenAs {member} viewer={as} {open} />
      {:else}
        <DistressNote {member} />
        <BreachNote {member} />
        <UnverifiedNote {member} />
        <AttendanceRows {member} />
        <ReadingPlots {member} />
        <CardNews {open} {hub} {picture} />
        <CardFields {member} {card} located gained={open.change?.gained} />
        {#if !member.sensor}
          <h4 class="caption">In an emergency</h4>
          <RaiseButton {member} />
          {#if member.id !== picture.meId}<RemoteControl {member} />{/if}
        {/if}
        {#if devices.length > 0}
          <h4 class="caption">Devices</h4>
          <DeviceList
            member={{ ...member, devices }}
            {manageable}
            onwipe={(device) => (wiping = device)}
          />
        {/if}
      {/if}
    </div>
    <CardAside {member} bind:as />
  </div>
</Dialog>

{#if wiping}
  {@const { id } = wiping}
  {@const { verb, consequence } = riddanceOf(wiping)}
  <Confirmation
    question="{verb} this device of {member.callsign}?"
    {consequence}
    verb="{verb} device"
    act={() => hub.safety.orderDevice(id, "wipe")}
    onclose={() => (wiping = null)}
  />
{/if}

{#if removing}
  <Confirmation
    question="Remove {member.callsign}?"
    consequence="Their devices are signed out at once, and they leave every talkgroup. This cannot be undone."
    verb="Remove member"
    act={() => hub.removeMember(member.id)}
    onclose={() => (removing = false)}
  />
{/if}

<style>
  .columns {
    display: grid;
    align-items: start;
    gap: var(--space-5);
    grid-template-columns: minmax(0, 1fr) 560px;
  }

  .identity {
    gap: var(--space-4);
  }

  .lines {
    gap: 3px;
  }

  h4 {
    margin: var(--space-1) 0 -6px;
  }

  h3 {
    font-size: var(--text-xl);
  }
</style>
