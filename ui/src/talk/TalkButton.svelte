<!-- The big talk key. It always says whom it will reach, and shows the level while it does. -->
<script lang="ts">
  import { Mic, MicOff } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { holdToTalk } from "./keying";
  import { targetName } from "./reach";

  const desk = useDesk();
  const { talk, picture } = desk;
  const { state } = $derived(talk.state);
  const to = $derived(talk.target);
  const online = $derived(desk.link.state === "online");
  const mute = $derived(desk.sound?.microphone.state === "missing");
  const percent = $derived(
    state === "talking" ? Math.round(talk.level * 100) : 0,
  );

  const headline = $derived.by(() => {
    const privately = to && "members" in to ? ", privately" : "";
    if (!online) return "No connection";
    if (mute && state === "idle") return "No microphone";
    return {
      idle: to ? `Hold to talk${privately}` : "Nobody to talk to",
      asking: "Asking for the floor…",
      talking: `Talking${privately}`,
      refused: "Refused",
      cut: "Cut off",
    }[state];
  });
</script>

<div class="key">
  <button
    class="row"
    class:useless={!to || !online || (mute && state === "idle")}
    data-testid="talk"
    data-state={state}
    {@attach holdToTalk(talk)}
  >
    <Icon
      of={state === "refused" || state === "cut" ? MicOff : Mic}
      size={24}
    />
    <span class="lines grow">
      <strong class="clip">{headline}</strong>
      <span class="clip">
        {to ? targetName(to, picture) : "Select a member first"}
      </span>
    </span>
    <kbd>Space</kbd>
  </button>
  <div
    class="meter"
    class:live={state === "talking"}
    role="meter"
    aria-label="Microphone level"
    aria-valuemin="0"
    aria-valuemax="100"
    aria-valuenow={percent}
    data-testid="level"
  >
    <div style:width="{percent}%"></div>
  </div>
</div>

<style>
  .key {
    position: relative;
    flex: none;
    width: calc(var(--zone-panel) - 29px);
    margin-left: 10px;
  }

  button {
    width: 100%;
    height: 100%;
    gap: var(--space-3);
    padding: 0 var(--space-3) 0 var(--space-4);
    border-radius: var(--radius-l);
    background: var(--accent);
    color: var(--ink);
    line-height: 1.25;
    touch-action: none;
  }

  strong {
    font-size: var(--text-l);
    font-weight: 700;
  }

  [data-state="asking"] {
    background: var(--warn);
  }

  [data-state="talking"] {
    padding-bottom: 6px;
    background: var(--good);
  }

  [data-state="refused"],
  [data-state="cut"] {
    background: var(--bad);
  }

  .useless {
    background: var(--hover);
    color: var(--text-soft);
  }

  .meter {
    position: absolute;
    height: 5px;
    overflow: hidden;
    border-radius: 3px;
    inset: auto var(--space-3) 6px 52px;
    pointer-events: none;
  }

  .live {
    background: var(--good-wash);
  }

  .meter div {
    height: 100%;
    background: var(--text);
  }
</style>
