<!-- Takes a callsign and a password, or else a token or a link that holds one. -->
<script lang="ts">
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { Signing } from "./signing.svelte";
  import SigningFields from "./SigningFields.svelte";

  const ENDED = "Your sign-in has expired, or was ended. Sign in again.";

  const desk = useDesk();
  const { backend, term, picture } = desk;
  const last = picture.members.get(term.held?.member ?? "");
  let signing = $state.raw(
    new Signing(
      desk.accounts,
      ({ token }) => backend.signIn(token),
      last?.callsign,
    ),
  );
  let typed = $state("");
  const token = $derived(signing.challenge ? "" : typed.trim());
  const trouble = $derived(
    desk.link.detail && term.held ? ENDED : desk.link.detail,
  );

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    term.held = null;
    desk.link = { ...desk.link, detail: null };
    if (!token) return void signing.submit();
    signing.startAgain();
    backend.signIn(token);
  }
</script>

<form class="stack" {onsubmit}>
  <SigningFields bind:signing required={!token} />
  {#if !signing.challenge}
    <p class="row small dim or">or</p>
    <label class="field">
      <span>Token or link</span>
      <input
        class="input"
        autocomplete="off"
        spellcheck="false"
        bind:value={typed}
      />
    </label>
    <p class="small dim">
      The first administrator's token is in the file <strong>
        admin.token
      </strong>, in the hub's data folder.
    </p>
  {/if}
  <ProblemNote detail={signing.attempt.problem?.message ?? trouble} />
  <button class="button primary" disabled={signing.attempt.busy}>
    Sign in
  </button>
</form>

<style>
  .or::before,
  .or::after {
    flex: 1;
    border-top: 1px solid var(--line);
    content: "";
  }
</style>
