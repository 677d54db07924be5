<!-- Signs in anew. The old sign-in is left to lapse, for another tab may still be using it. -->
<script lang="ts">
  import type { SignedIn } from "../api/generated/api";
  import Dialog from "../controls/Dialog.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { Signing } from "./signing.svelte";
  import SigningFields from "./SigningFields.svelte";

  let { onclose }: { onclose: () => void } = $props();
  const { accounts, backend, picture } = useDesk();
  let signing = $state.raw(
    new Signing(accounts, carryOn, picture.me?.callsign),
  );

  function carryOn({ token }: SignedIn) {
    backend.signIn(token);
    onclose();
  }
</script>

<Dialog
  title="Stay signed in as {signing.callsign}"
  widthPx={420}
  problem={signing.attempt.problem}
  {onclose}
  onsubmit={() => signing.submit()}
>
  <SigningFields bind:signing renewing />
  {#snippet actions()}
    <button class="button primary" disabled={signing.attempt.busy}>
      Renew
    </button>
  {/snippet}
</Dialog>
