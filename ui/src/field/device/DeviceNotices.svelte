<!-- What the browser withholds from the page, and how to get it back. -->
<script lang="ts">
  import { MapPinOff, MicOff, Moon, Pause, VolumeX } from "lucide";
  import { formatAge } from "../../live/time";
  import { useField } from "../field.svelte";
  import Notice from "../shell/Notice.svelte";
  import {
    microphoneHelp,
    PAUSE_HELP,
    positionHelp,
    SCREEN_HELP,
  } from "./help";

  const field = useField();
  const { handset, tracker, pauses, wakeLock } = field;
  /** The key, the header and the card's page go on saying it. */
  let dismissed = $state({ microphone: false, position: false, screen: false });
</script>

{#if handset.muted}
  <Notice
    tone="warn"
    icon={VolumeX}
    title="Sound is off"
    lines={["Tap anywhere to hear calls and alarms."]}
  />
{/if}
{#if pauses.lastMs !== null}
  <Notice
    tone="warn"
    icon={Pause}
    title="This page was stopped for {formatAge(pauses.lastMs)}"
    lines={[PAUSE_HELP]}
    ondismiss={() => (pauses.lastMs = null)}
  />
{/if}
{#if handset.trouble && !dismissed.microphone}
  <Notice
    tone="warn"
    icon={MicOff}
    title="Nobody can hear you"
    lines={[microphoneHelp(handset.trouble)]}
    ondismiss={() => (dismissed.microphone = true)}
  >
    {#snippet actions()}
      <button class="button grow" onclick={() => handset.prepare()}>
        Try the microphone again
      </button>
    {/snippet}
  </Notice>
{/if}
{#if tracker.reception === "blocked" && !dismissed.position}
  <Notice
    tone="warn"
    icon={MapPinOff}
    title="Nobody can see where you are"
    lines={[positionHelp()]}
    ondismiss={() => (dismissed.position = true)}
  >
    {#snippet actions()}
      <button class="button grow" onclick={() => tracker.watch()}>
        Try the position again
      </button>
    {/snippet}
  </Notice>
{/if}
{#if wakeLock.state === "refused" && !dismissed.screen}
  <Notice
    tone="warn"
    icon={Moon}
    title="The screen may lock"
    lines={[SCREEN_HELP]}
    ondismiss={() => (dismissed.screen = true)}
  />
{/if}
