<!-- Whose console this is, and whether everything it needs is there. -->
<script lang="ts">
  import {
    CircleDot,
    CircleOff,
    Headset,
    Settings,
    Wifi,
    WifiOff,
  } from "lucide";
  import EvacuationCount from "../checks/EvacuationCount.svelte";
  import RollCallButton from "../checks/RollCallButton.svelte";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import IncidentButton from "../incidents/IncidentButton.svelte";
  import JoinButton from "../joining/JoinButton.svelte";
  import { formatElapsed, formatTimeOfDay } from "../live/time";
  import SearchBox from "../search/SearchBox.svelte";
  import DemoBadge from "./DemoBadge.svelte";
  import { useDesk } from "./desk.svelte";
  import Lacks from "./Lacks.svelte";

  const desk = useDesk();
  const { picture } = desk;
  const { demo, agency } = $derived(picture.settings);
  const [incident] = $derived(desk.incidents.open);
  const began = $derived(incident?.opened ?? demo?.started);
  const online = $derived(desk.link.state === "online");

  const openSettings = () => (desk.dialog = { kind: "settings" });
</script>

<header class="row">
  <h1>Cordon</h1>
  {#if incident || demo || agency}
    <span class="dim" aria-hidden="true">/</span>
  {/if}
  {#if !incident && (demo || agency)}
    <strong class="clip title">{demo?.title ?? agency}</strong>
  {/if}
  <IncidentButton />
  {#if began}
    <span class="dim figures" title="Since the incident began">
      {formatElapsed(picture.nowMs - Date.parse(began))}
    </span>
  {/if}
  <DemoBadge />

  <SearchBox />
  <Lacks />
  <EvacuationCount />
  <RollCallButton />
  <JoinButton />
  <span
    class={["row small state", online ? "dim" : "bad"]}
    title={desk.link.url}
  >
    <Icon of={online ? Wifi : WifiOff} size={15} /><span class:spare={online}>
      {online ? "Connected" : "Reconnecting"}
    </span>
  </span>
  {#if online}
    <span
      class={["row small state", picture.recording ? "good" : "bad"]}
      title="Positions, zones, messages and every transmission go into the journal."
    >
      <Icon of={picture.recording ? CircleDot : CircleOff} size={15} />
      {picture.recording ? "Recording" : "Not recorded"}
    </span>
  {/if}
  <time class="figures">{formatTimeOfDay(picture.nowMs)}</time>
  <IconButton
    icon={Headset}
    label="Sound and keys"
    onclick={() => (desk.dialog = { kind: "sound" })}
  />
  <IconButton icon={Settings} label="Settings" onclick={openSettings} />
</header>

<style>
  header {
    flex: none;
    height: var(--top-bar);
    gap: var(--space-3);
    padding: 0 var(--space-3) 0 14px;
    border-bottom: 1px solid var(--line);
  }

  .title {
    max-width: 30%;
  }

  .state {
    flex: none;
    gap: 6px;
  }

  time {
    padding-left: var(--space-3);
    border-left: 1px solid var(--line);
    font-weight: 550;
  }

  @media (max-width: 1200px) {
    header {
      gap: var(--space-2);
    }

    .spare {
      display: none;
    }
  }
</style>
