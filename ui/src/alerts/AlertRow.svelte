<!-- One member in distress, and what this viewer can do about it. -->
<script lang="ts">
  import { ChevronDown, ChevronUp, Siren } from "lucide";
  import { Attempt } from "../api/attempt.svelte";
  import type { Alert } from "../api/generated/api";
  import { dispatches } from "../cards/disciplines";
  import { firstClick } from "../controls/first-click";
  import Icon from "../controls/Icon.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import RescueKey from "./RescueKey.svelte";
  import RescuePanel from "./RescuePanel.svelte";
  import { show } from "./show";
  import { rescueOf, situationOf, standingOf } from "./wording";

  let { alert }: { alert: Alert } = $props();
  const desk = useDesk();
  const { picture, hub } = desk;
  const attempt = new Attempt();
  let clearing = $state(false);
  let expanded = $state(false);

  const mine = $derived(alert.member === picture.meId);
  const dispatching = $derived(picture.me && dispatches(picture.me.role));
  const situation = $derived(situationOf(alert, picture));
  const rescue = $derived(rescueOf(alert, picture));

  // An open panel could keep a new alert out of sight.
  const alerts = $derived(picture.alerts.size);
  $effect(() => {
    if (alerts > 1) expanded = false;
  });

  const act = (what: "silence" | "acknowledge" | "clear") =>
    attempt.run(() => hub.safety.actOnAlert(alert.id, what));

  function keepOnEscape(event: KeyboardEvent) {
    if (event.key !== "Escape") return;
    event.preventDefault();
    event.stopPropagation();
    clearing = false;
  }
</script>

<div
  class="alert"
  class:taken={alert.acknowledged}
  role="alert"
  aria-label="Distress: {alert.callsign}"
>
  <div class="row main">
    <span class="row siren"><Icon of={Siren} size={20} /></span>
    <div class="lines grow">
      <p class="row">
        <strong class="clip who">
          DISTRESS · {mine ? "You" : alert.callsign}
        </strong>
        <!-- The age changes every second, and must not have the alarm read out again. -->
        <span class="clip" title={situation} aria-live="off">{situation}</span>
      </p>
      <p class="clip small" title={rescue} aria-live="off">
        <strong>{standingOf(alert, picture)}</strong> · {rescue}
      </p>
    </div>
    {#if clearing}
      <strong>
        {mine ? "Are you safe?" : "Is it over?"} This ends the rescue talkgroup.
      </strong>
      <button class="button" onclick={firstClick(() => act("clear"))}>
        {mine ? "Yes, cancel it" : "Yes, clear it"}
      </button>
      <!-- Where Clear was, so that a second click there is harmless. -->
      <button
        class="button plain"
        onclick={() => (clearing = false)}
        onkeydown={keepOnEscape}
        {@attach (button) => button.focus()}
      >
        Keep
      </button>
    {:else}
      {#if dispatching}
        <button class="button" onclick={() => show(desk, alert)}>Show</button>
        <RescueKey talkgroup={alert.talkgroup} />
        <button
          class="button"
          aria-expanded={expanded}
          title="Rescuers, microphone and camera"
          onclick={() => (expanded = !expanded)}
        >
          Rescue<Icon of={expanded ? ChevronUp : ChevronDown} size={14} />
        </button>
      {/if}
      {#if alert.ringing || (!mine && !alert.acknowledged)}
        <button
          class="button"
          disabled={!alert.ringing}
          onclick={() => act("silence")}
        >
          {alert.ringing ? "Silence" : "Silenced"}
        </button>
      {/if}
      {#if dispatching && !mine && !alert.acknowledged}
        <button
          class="button plain"
          onclick={firstClick(() => act("acknowledge"))}
        >
          Acknowledge
        </button>
      {/if}
      {#if dispatching || mine}
        <button class="button" onclick={firstClick(() => (clearing = true))}>
          {mine ? "Cancel distress" : "Clear"}
        </button>
      {/if}
    {/if}
  </div>
  <ProblemNote detail={attempt.problem?.message} />
  {#if expanded}<RescuePanel {alert} />{/if}
</div>

<style>
  .alert {
    border-bottom: 1px solid var(--alarm-line);
    background: var(--alarm);
  }

  .taken {
    background: var(--alarm-deep);
  }

  .main {
    --raised: var(--alarm-raised);
    --hover: var(--alarm-line);
    --line: var(--alarm-line);
    --line-strong: var(--text);
    --text-dim: var(--text-soft);

    height: 47px;
    gap: 6px;
    padding: 0 14px;
  }

  .siren {
    flex: none;
    margin-right: var(--space-1);
  }

  .lines p {
    align-items: baseline;
  }

  .who {
    flex: none;
    max-width: 70%;
    font-size: var(--text-l);
    font-weight: 700;
  }

  .button.plain:enabled {
    border-color: transparent;
    background: var(--text);
    color: var(--alarm);
    font-weight: 650;
  }

  @media (prefers-reduced-motion: no-preference) {
    .alert:not(.taken) .siren {
      animation: flash 1s steps(1) infinite;
    }
  }

  @keyframes flash {
    50% {
      opacity: 0.3;
    }
  }
</style>
