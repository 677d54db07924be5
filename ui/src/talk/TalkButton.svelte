<!-- The big talk key. It always says whom it will reach, and what has become of the press. -->
<script lang="ts">
  import { Hourglass, Lock, Megaphone, Mic, MicOff } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { capitalised } from "../shell/wording";
  import LevelMeter from "../sound/LevelMeter.svelte";
  import { headlineOf } from "./key-face";
  import { holdToTalk } from "./keying";
  import { targetName } from "./reach";

  const desk = useDesk();
  const { talk, picture, sound } = desk;
  const { state } = $derived(talk.state);
  const { target: to, latched, setback, secondsLeft } = $derived(talk);
  const online = $derived(desk.link.state === "online");
  const hasMicrophone = $derived(sound.inUse?.microphone?.state !== "missing");
  const allCall = $derived(to && "everyone" in to);
  const failed = $derived(state === "refused" || state === "cut");

  const headline = $derived(
    headlineOf({
      talk: talk.state,
      latches: sound.settings.latch,
      to,
      online,
      hasMicrophone,
      latched,
    }),
  );
  const icon = $derived.by(() => {
    if (failed) return MicOff;
    if (state === "queued") return Hourglass;
    if (latched) return Lock;
    return allCall ? Megaphone : Mic;
  });
</script>

<div class="key">
  <button
    class="row"
    class:useless={!to || !online || (!hasMicrophone && state === "idle")}
    class:allCall
    data-testid="talk"
    data-state={state}
    data-latched={latched}
    {@attach holdToTalk(talk)}
  >
    <Icon of={icon} size={24} />
    <span class="lines grow">
      <strong class="clip">{headline}</strong>
      {#if failed && setback}
        <span class="small reason">{capitalised(setback)}</span>
      {:else}
        <span class="clip">
          {to ? targetName(to, picture) : "Select a member first"}
        </span>
      {/if}
    </span>
    {#if secondsLeft !== null}
      <span class="badge figures">{secondsLeft} s left</span>
    {:else if !failed}
      <kbd>Space</kbd>
    {/if}
  </button>
  <div class="meter" class:live={state === "talking"}>
    <LevelMeter level={state === "talking" ? sound.level : 0} testid="level" />
  </div>
</div>

<style>
  .key {
    position: relative;
    height: var(--tile-height);
  }

  button {
    width: 100%;
    height: 100%;
    gap: 10px;
    padding: 0 var(--space-3) 0 14px;
    border-radius: var(--radius-l);
    background: var(--key, var(--accent));
    color: var(--ink);
    line-height: 1.25;
    touch-action: none;
  }

  strong {
    font-size: var(--text-l);
    font-weight: 700;
  }

  .allCall[data-state="idle"] {
    background: var(--warn);
  }

  [data-state="talking"] {
    padding-bottom: 6px;
  }

  button.useless[data-state] {
    background: var(--hover);
    color: var(--text-soft);
  }

  .reason {
    max-height: 2.5em;
    overflow: hidden;
  }

  .badge {
    padding: var(--space-1) 7px;
    background: var(--ink);
    font-size: var(--text-m);
    letter-spacing: 0;
    text-transform: none;
  }

  .meter {
    position: absolute;
    inset: auto var(--space-3) 7px 48px;
    pointer-events: none;

    --bar: var(--text);
    --track: transparent;
  }

  .live {
    --track: var(--good-wash);
  }
</style>
