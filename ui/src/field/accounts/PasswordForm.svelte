<!-- Signs a phone in by callsign and password. -->
<script lang="ts">
  import { AccountRoutes } from "../../accounts/routes";
  import { Signing } from "../../accounts/signing.svelte";
  import SigningFields from "../../accounts/SigningFields.svelte";
  import ProblemNote from "../../controls/ProblemNote.svelte";
  import { request } from "../link/requests";

  interface Props {
    /** Of the member whose sign-in is renewed. */
    callsign?: string;
    /** With the token that it has, a phone is not held up by the misses of others. */
    routes?: AccountRoutes;
    ondone: (token: string) => unknown;
  }

  let props: Props = $props();
  const open = new AccountRoutes({ request: (asked) => request(null, asked) });
  let signing = $derived(
    new Signing(
      props.routes ?? open,
      ({ token }) => props.ondone(token),
      props.callsign,
    ),
  );

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    void signing.submit();
  }
</script>

<form class="stack" {onsubmit}>
  <SigningFields bind:signing renewing={props.callsign !== undefined} />
  <ProblemNote detail={signing.attempt.problem?.message} />
  <button class="button primary" disabled={signing.attempt.busy}>
    Sign in
  </button>
</form>
