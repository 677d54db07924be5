<!-- Whichever dialog is open. -->
<script lang="ts">
  import AccountsDialog from "../accounts/AccountsDialog.svelte";
  import PasswordsDialog from "../accounts/PasswordsDialog.svelte";
  import RenewDialog from "../accounts/RenewDialog.svelte";
  import BadgeDialog from "../badges/BadgeDialog.svelte";
  import FullCard from "../cards/FullCard.svelte";
  import MemberDialog from "../cards/MemberDialog.svelte";
  import OwnFieldsDialog from "../cards/OwnFieldsDialog.svelte";
  import TokenDialog from "../cards/TokenDialog.svelte";
  import AskDialog from "../checks/AskDialog.svelte";
  import EvacuateDialog from "../checks/EvacuateDialog.svelte";
  import DirectoryDialog from "../directory/DirectoryDialog.svelte";
  import DisclosureDialog from "../disclosure/DisclosureDialog.svelte";
  import DisclosureRuleDialog from "../disclosure/DisclosureRuleDialog.svelte";
  import DoorDialog from "../doors/DoorDialog.svelte";
  import IncidentDialog from "../incidents/IncidentDialog.svelte";
  import IncidentsDialog from "../incidents/IncidentsDialog.svelte";
  import JoinDialog from "../joining/JoinDialog.svelte";
  import KeepAreaDialog from "../maps/KeepAreaDialog.svelte";
  import MapsDialog from "../maps/MapsDialog.svelte";
  import MarkerDialog from "../markers/MarkerDialog.svelte";
  import RosterDialog from "../roster-files/RosterDialog.svelte";
  import RuleDialog from "../rules/RuleDialog.svelte";
  import RulePresets from "../rules/RulePresets.svelte";
  import SettingsDialog from "../setup/SettingsDialog.svelte";
  import SoundDialog from "../sound/SoundDialog.svelte";
  import PatchDialog from "../talk/PatchDialog.svelte";
  import TalkgroupDialog from "../talk/TalkgroupDialog.svelte";
  import ClipsDialog from "../warnings/ClipsDialog.svelte";
  import WarnDialog from "../warnings/WarnDialog.svelte";
  import WhoDialog from "../zones/WhoDialog.svelte";
  import { useDesk } from "./desk.svelte";

  const desk = useDesk();
  const dialog = $derived(desk.dialog);
  const onclose = () => (desk.dialog = dialog?.back ?? null);
</script>

{#if dialog?.kind === "card"}
  {@const member = desk.picture.members.get(dialog.member)}
  {#if member}
    <FullCard {member} viewer={dialog.as} {onclose} />
  {/if}
{:else if dialog?.kind === "member"}
  <MemberDialog member={dialog.member} editable={dialog.editable} {onclose} />
{:else if dialog?.kind === "directory"}
  <DirectoryDialog wish={dialog.wish} {onclose} />
{:else if dialog?.kind === "badges"}
  <BadgeDialog members={dialog.members} {onclose} />
{:else if dialog?.kind === "own-fields"}
  <OwnFieldsDialog {onclose} />
{:else if dialog?.kind === "disclosure"}
  <DisclosureDialog {onclose} />
{:else if dialog?.kind === "disclosure-rule"}
  <DisclosureRuleDialog rule={dialog.rule} {onclose} />
{:else if dialog?.kind === "incidents"}
  <IncidentsDialog {onclose} />
{:else if dialog?.kind === "incident"}
  <IncidentDialog incident={dialog.incident} {onclose} />
{:else if dialog?.kind === "door"}
  {@const talkgroup = desk.picture.talkgroups.get(dialog.talkgroup)}
  {#if talkgroup}<DoorDialog {talkgroup} {onclose} />{/if}
{:else if dialog?.kind === "token"}
  <TokenDialog member={dialog.member} token={dialog.token} {onclose} />
{:else if dialog?.kind === "join"}
  <JoinDialog member={dialog.member} {onclose} />
{:else if dialog?.kind === "marker"}
  <MarkerDialog subject={dialog.subject} {onclose} />
{:else if dialog?.kind === "talkgroup"}
  <TalkgroupDialog talkgroup={dialog.talkgroup} {onclose} />
{:else if dialog?.kind === "who"}
  <WhoDialog zone={dialog.zone} {onclose} />
{:else if dialog?.kind === "presets"}
  <RulePresets {onclose} />
{:else if dialog?.kind === "rule"}
  <RuleDialog id={dialog.id} terms={dialog.terms} {onclose} />
{:else if dialog?.kind === "warn"}
  <WarnDialog to={dialog.to} {onclose} />
{:else if dialog?.kind === "ask"}
  <AskDialog asking={dialog.asking} who={dialog.who} {onclose} />
{:else if dialog?.kind === "evacuate"}
  <EvacuateDialog zone={dialog.zone} {onclose} />
{:else if dialog?.kind === "patches"}
  <PatchDialog {onclose} />
{:else if dialog?.kind === "roster"}
  <RosterDialog file={dialog.file} {onclose} />
{:else if dialog?.kind === "passwords"}
  {@const member = desk.picture.members.get(dialog.member)}
  {#if member}<PasswordsDialog {member} {onclose} />{/if}
{:else if dialog?.kind === "accounts" && desk.picture.accounts}
  <AccountsDialog settings={desk.picture.accounts} {onclose} />
{:else if dialog?.kind === "renew"}
  <RenewDialog {onclose} />
{:else if dialog?.kind === "maps"}
  <MapsDialog {onclose} />
{:else if dialog?.kind === "keep-area"}
  <KeepAreaDialog {onclose} />
{:else if dialog?.kind === "sound"}
  <SoundDialog {onclose} />
{:else if dialog?.kind === "settings"}
  <SettingsDialog {onclose} />
{/if}
<!-- It opens over a warning or a rule that is half written. -->
{#if desk.clips.managing}<ClipsDialog />{/if}
