<!-- The agency, the map, the notation, the way to the sound devices, and who is signed in. -->
<script lang="ts">
  import { Headset, KeyRound, LogIn } from "lucide";
  import { ROLES } from "../cards/disciplines";
  import Dialog from "../controls/Dialog.svelte";
  import Icon from "../controls/Icon.svelte";
  import NotationSettings from "../notation/NotationSettings.svelte";
  import ReceiverSettings from "../receiver/ReceiverSettings.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import AgencyName from "./AgencyName.svelte";
  import MapChooser from "./MapChooser.svelte";
  import SafetySettings from "./SafetySettings.svelte";

  let { onclose }: { onclose: () => void } = $props();
  const desk = useDesk();
  const { picture, backend, atlas } = desk;
</script>

<Dialog title="Settings" widthPx={500} {onclose}>
  <section class="stack">
    <h3 class="caption">Agency</h3>
    <AgencyName />
  </section>
  <section class="stack">
    <h3 class="caption">Accounts</h3>
    <div class="row">
      <button
        type="button"
        class="button"
        onclick={() =>
          desk.visit({ kind: "passwords", member: picture.meId ?? "" })}
      >
        <Icon of={KeyRound} />My passwords
      </button>
      <button
        type="button"
        class="button"
        onclick={() => desk.visit({ kind: "accounts" })}
      >
        <Icon of={LogIn} />Sign-ins
      </button>
    </div>
  </section>
  <section class="stack">
    <h3 class="caption">Map</h3>
    {#if atlas.absence}<p class="warn prose">{atlas.absence}</p>{/if}
    <MapChooser offerNone />
  </section>
  <section class="stack">
    <h3 class="caption">Coordinates and units</h3>
    <NotationSettings />
  </section>
  <section class="stack">
    <h3 class="caption">Sound</h3>
    <div class="row">
      <button
        type="button"
        class="button"
        onclick={() => (desk.dialog = { kind: "sound" })}
      >
        <Icon of={Headset} />Microphone, speakers and talk keys
      </button>
    </div>
  </section>
  <section class="stack">
    <h3 class="caption">GPS receiver</h3>
    <ReceiverSettings />
  </section>
  {#if picture.safety}
    <section class="stack">
      <h3 class="caption">Safety</h3>
      <SafetySettings safety={picture.safety} />
    </section>
  {/if}
  {#snippet actions()}
    <p class="lines grow small prose">
      {#if picture.me}<span>
          Signed in as {picture.me.callsign} ({ROLES[
            picture.me.role
          ].toLowerCase()})
        </span>{/if}
      <span class="dim">{desk.link.url}</span>
    </p>
    {#if backend.signOut}
      <button type="button" class="button" onclick={() => backend.signOut?.()}>
        Sign out
      </button>
    {/if}
  {/snippet}
</Dialog>

<style>
  section {
    gap: var(--space-2);
  }
</style>
