<!-- The console's layout, and the keys that work everywhere in it. -->
<script lang="ts">
  import ExpiryBanner from "../accounts/ExpiryBanner.svelte";
  import MemberMenu from "../actions/MemberMenu.svelte";
  import AlarmBand from "../alerts/AlarmBand.svelte";
  import ImportPanel from "../imports/ImportPanel.svelte";
  import IncidentPanel from "../incidents/IncidentPanel.svelte";
  import MapPane from "../map/MapPane.svelte";
  import SearchResults from "../search/SearchResults.svelte";
  import FirstSteps from "../setup/FirstSteps.svelte";
  import FallbackBanner from "../sound/FallbackBanner.svelte";
  import { takesSpace, talkOnSpace } from "../talk/keying";
  import LatchFrame from "../talk/LatchFrame.svelte";
  import RadioBar from "../talk/RadioBar.svelte";
  import TalkStrip from "../talk/TalkStrip.svelte";
  import { tuneIn } from "../talk/tune-in.svelte";
  import ZonePanel from "../zones/ZonePanel.svelte";
  import { useDesk } from "./desk.svelte";
  import Dialogs from "./Dialogs.svelte";
  import DropVeil from "./DropVeil.svelte";
  import { followShortcut } from "./shortcuts";
  import SidePanel from "./SidePanel.svelte";
  import TopBar from "./TopBar.svelte";
  import TroubleBanner from "./TroubleBanner.svelte";

  const desk = useDesk();
  const { zoning, preferences, talk, intake, search, incidents } = desk;

  $effect(() => talkOnSpace(talk));
  $effect(() => preferences.save());
  tuneIn(desk);

  /** A right-click that just misses a handle must not offer to reload the console. */
  function oncontextmenu(event: MouseEvent) {
    const hasText = takesSpace(event.target) || getSelection()?.toString();
    if (!hasText) event.preventDefault();
  }
</script>

<svelte:window
  onkeydown={(event) => followShortcut(desk, event)}
  {oncontextmenu}
/>

<div class="console">
  <TopBar />
  <AlarmBand />
  <TroubleBanner />
  <FallbackBanner />
  <ExpiryBanner />
  <main>
    <SidePanel />
    <MapPane />
    {#if zoning.open}
      {#key zoning.open.id}
        <ZonePanel zone={zoning.open} />
      {/key}
    {:else if incidents.shown && !intake.job}
      {#key incidents.shown.id}
        <IncidentPanel incident={incidents.shown} />
      {/key}
    {/if}
    {#if intake.job}{#key intake.job}<ImportPanel job={intake.job} />{/key}{/if}
    <FirstSteps />
    {#if search.open}<SearchResults />{/if}
  </main>
  <footer>
    <TalkStrip />
    <RadioBar />
  </footer>
</div>
<MemberMenu />
<Dialogs />
{#if talk.handsFree}
  <!-- Made anew above each dialog that opens. -->
  {#key desk.dialog}<LatchFrame latched={talk.latched} />{/key}
{/if}
{#if desk.dragging}
  <DropVeil />
{/if}

<style>
  .console {
    display: flex;
    min-width: 900px;
    height: 100%;
    flex-direction: column;
    background: var(--panel);
  }

  main {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 0;
  }
</style>
