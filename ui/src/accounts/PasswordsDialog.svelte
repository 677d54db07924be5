<!-- A member's passwords, and the sign-ins that were made with one. -->
<script lang="ts">
  import type { MemberView } from "../api/generated/api";
  import Dialog from "../controls/Dialog.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import PasswordRow from "./PasswordRow.svelte";
  import SignInList from "./SignInList.svelte";

  let { member, onclose }: { member: MemberView; onclose: () => void } =
    $props();
  const desk = useDesk();
  const { picture, accounts: routes, term } = desk;
  const own = $derived(member.id === picture.meId);
  const admin = $derived(picture.me?.role === "admin");
  // An administrator's lasting token is the way back in for one who has forgotten.
  const guarded = $derived(own && !(admin && !term.held));
</script>

<Dialog
  title="Passwords of {member.callsign}"
  widthPx={500}
  testid="passwords"
  {onclose}
  ongiveway={() => (desk.dialog = null)}
>
  {#if own || admin}
    <PasswordRow {member} purpose="sign_in" {routes} {guarded} />
  {:else}
    <p class="small dim">
      Only an administrator can set another's sign-in password.
    </p>
  {/if}
  <PasswordRow {member} purpose="check_in" {routes} {guarded} />
  <h3 class="caption">Sign-ins</h3>
  <SignInList members={[member]} />
</Dialog>
