<!-- The agency, the map, the sound devices, and who is signed in. -->
<script lang="ts">
  import { Mic, Volume2 } from "lucide";
  import { ROLES } from "../cards/disciplines";
  import Dialog from "../controls/Dialog.svelte";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { capitalised } from "../shell/wording";
  import AgencyName from "./AgencyName.svelte";
  import MapChooser from "./MapChooser.svelte";

  let { onclose }: { onclose: () => void } = $props();
  const desk = useDesk();
  const { picture, backend, atlas } = desk;
  const devices = $derived([
    { label: "Microphone", icon: Mic, device: desk.sound?.microphone },
    { label: "Speaker", icon: Volume2, device: desk.sound?.speaker },
  ]);
</script>

<Dialog title="Settings" widthPx={500} {onclose}>
  <section class="stack">
    <h3 class="caption">Agency</h3>
    <AgencyName />
  </section>
  <section class="stack">
    <h3 class="caption">Map</h3>
    {#if atlas.absence}<p class="warn prose">{atlas.absence}</p>{/if}
    <MapChooser offerNone />
  </section>
  <section class="stack">
    <h3 class="caption">Sound</h3>
    {#each devices as { label, icon, device } (label)}
      <p class="row">
        <Icon of={icon} />
        <span class="label">{label}</span>
        {#if device?.state === "missing"}
          <span class="warn prose">{capitalised(device.detail)}</span>
        {:else}
          <span class="dim prose">{device?.name ?? "Looking…"}</span>
        {/if}
      </p>
    {/each}
  </section>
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

  .label {
    flex: none;
    width: 84px;
  }
</style>
