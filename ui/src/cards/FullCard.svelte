<!-- The full ID card: everything this viewer may know about a member, and what can be done about them. -->
<script lang="ts">
  import { KeyRound, Pencil, QrCode, Trash } from "lucide";
  import DistressNote from "../alerts/DistressNote.svelte";
  import RaiseButton from "../alerts/RaiseButton.svelte";
  import { Attempt } from "../api/attempt.svelte";
  import type { Device, MemberView } from "../api/generated/api";
  import Confirmation from "../controls/Confirmation.svelte";
  import Dialog from "../controls/Dialog.svelte";
  import Icon from "../controls/Icon.svelte";
  import ReadingPlots from "../readings/ReadingPlots.svelte";
  import DeviceList from "../remote/DeviceList.svelte";
  import { riddanceOf } from "../remote/devices";
  import RemoteControl from "../remote/RemoteControl.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import CapabilityList from "./CapabilityList.svelte";
  import CardFields from "./CardFields.svelte";
  import { DISCIPLINES, mayManage, ROLES, SENSOR } from "./disciplines";
  import Emblem from "./Emblem.svelte";
  import { fieldText } from "./fields";
  import Portrait from "./Portrait.svelte";
  import Presence from "./Presence.svelte";

  let { member, onclose }: { member: MemberView; onclose: () => void } =
    $props();
  const desk = useDesk();
  const { picture, hub } = desk;
  const issuing = new Attempt();
  let removing = $state(false);
  let wiping = $state.raw<Device | null>(null);
  const manageable = $derived(
    picture.me !== undefined && mayManage(picture.me.role, member.role),
  );

  async function issueToken() {
    const holder = member;
    const { token } = await hub.addDevice(holder.id);
    desk.dialog = { kind: "token", member: holder, token };
  }
</script>

{#snippet management()}
  {#if member.id !== picture.meId}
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
    onclick={() => (desk.dialog = { kind: "join", member: member.id })}
  >
    <Icon of={QrCode} size={15} />Add a device
  </button>
  <button type="button" class="button" onclick={() => issuing.run(issueToken)}>
    <Icon of={KeyRound} size={15} />New device token
  </button>
  <button
    type="button"
    class="button"
    onclick={() => (desk.dialog = { kind: "member", member })}
  >
    <Icon of={Pencil} size={15} />Edit
  </button>
{/snippet}

<Dialog
  title="ID card"
  widthPx={1000}
  testid="full-card"
  problem={issuing.problem}
  actions={manageable ? management : undefined}
  {onclose}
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
          <Presence {member} />
        </div>
      </div>
      <DistressNote {member} />
      <ReadingPlots {member} />
      <CardFields {member} />
      {#if !member.sensor}
        <h4 class="caption">In an emergency</h4>
        <RaiseButton {member} />
        {#if member.id !== picture.meId}<RemoteControl {member} />{/if}
      {/if}
      {#if member.devices.length > 0}
        <h4 class="caption">Devices</h4>
        <DeviceList
          {member}
          {manageable}
          onwipe={(device) => (wiping = device)}
        />
      {/if}
    </div>
    <CapabilityList {member} />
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
