<!-- Chooses the screen: the console, or whatever stands between the user and it. -->
<script lang="ts">
  import { untrack } from "svelte";
  import SignIn from "../accounts/SignIn.svelte";
  import RaiseButton from "../alerts/RaiseButton.svelte";
  import RaiseDialog from "../alerts/RaiseDialog.svelte";
  import { showAlarmInTitle } from "../alerts/title.svelte";
  import { dispatches, ROLES } from "../cards/disciplines";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import Console from "./Console.svelte";
  import { provideDesk, type Desk } from "./desk.svelte";
  import Doorstep from "./Doorstep.svelte";

  let { desk }: { desk: Desk } = $props();
  const { picture } = provideDesk(untrack(() => desk));
  showAlarmInTitle(picture);
</script>

{#if desk.failure}
  <Doorstep title="Cordon could not start">
    <ProblemNote detail={desk.failure} />
    <p class="dim">
      Close this window, put that right, and start Cordon again.
    </p>
  </Doorstep>
{:else if desk.link.state === "signed_out"}
  <Doorstep title="Sign in">
    <SignIn />
  </Doorstep>
{:else if !picture.me}
  <Doorstep
    title={desk.link.state === "offline"
      ? "Cannot join the hub"
      : "Connecting…"}
  >
    {#if desk.link.state === "offline"}
      <p class="dim prose">
        Cordon keeps trying {desk.link.url}, and opens as soon as it can. This
        is what stands in the way:
      </p>
      <ProblemNote detail={desk.link.detail} />
    {/if}
  </Doorstep>
{:else if !dispatches(picture.me.role)}
  <Doorstep title="This console is for dispatchers">
    <p class="dim prose">
      That token belongs to <strong>{picture.me.callsign}</strong>, a {ROLES[
        picture.me.role
      ].toLowerCase()}, and is meant for their field device. Sign in as a
      dispatcher, commander or administrator.
    </p>
    <SignIn />
    <RaiseButton member={picture.me} />
  </Doorstep>
{:else}
  <Console />
{/if}
{#if picture.me}<RaiseDialog />{/if}
