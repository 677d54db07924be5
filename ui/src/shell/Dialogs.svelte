<!-- Whichever dialog is open. -->
<script lang="ts">
  import FullCard from "../cards/FullCard.svelte";
  import MemberDialog from "../cards/MemberDialog.svelte";
  import TokenDialog from "../cards/TokenDialog.svelte";
  import SettingsDialog from "../setup/SettingsDialog.svelte";
  import SoundDialog from "../sound/SoundDialog.svelte";
  import PatchDialog from "../talk/PatchDialog.svelte";
  import TalkgroupDialog from "../talk/TalkgroupDialog.svelte";
  import WhoDialog from "../zones/WhoDialog.svelte";
  import { useDesk } from "./desk.svelte";

  const desk = useDesk();
  const dialog = $derived(desk.dialog);
  const onclose = () => (desk.dialog = null);
</script>

{#if dialog?.kind === "card"}
  {@const member = desk.picture.members.get(dialog.member)}
  {#if member}
    <FullCard {member} {onclose} />
  {/if}
{:else if dialog?.kind === "member"}
  <MemberDialog member={dialog.member} {onclose} />
{:else if dialog?.kind === "token"}
  <TokenDialog member={dialog.member} token={dialog.token} {onclose} />
{:else if dialog?.kind === "talkgroup"}
  <TalkgroupDialog talkgroup={dialog.talkgroup} {onclose} />
{:else if dialog?.kind === "who"}
  <WhoDialog zone={dialog.zone} {onclose} />
{:else if dialog?.kind === "patches"}
  <PatchDialog {onclose} />
{:else if dialog?.kind === "sound"}
  <SoundDialog {onclose} />
{:else if dialog?.kind === "settings"}
  <SettingsDialog {onclose} />
{/if}
