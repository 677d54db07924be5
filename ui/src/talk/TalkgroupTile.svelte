<!-- One talkgroup: whether the key goes to it, who is or was talking, and how loud it is. -->
<script lang="ts">
  import { AudioLines, Pencil, Volume2, VolumeX } from "lucide";
  import type { Talkgroup } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import { formatAge } from "../live/time";
  import { useDesk } from "../shell/desk.svelte";
  import { count } from "../shell/wording";

  let { talkgroup }: { talkgroup: Talkgroup } = $props();
  const desk = useDesk();
  const { picture, channels, selection, backend } = desk;

  const { id, name } = $derived(talkgroup);
  const selected = $derived(channels.selected?.id === id);
  const running = $derived(channels.runningOn(id));
  const last = $derived(channels.lastHeard[id]);
  const { gain, muted } = $derived(channels.volumeOf(id));
  const heard = $derived(muted ? 0 : gain);

  const state = $derived.by(() => {
    if (running?.member === picture.meId)
      return { text: "Transmitting", tone: "good" };
    if (heard === 0) return { text: "Muted", tone: "warn" };
    if (running) return { text: "Receiving", tone: "good" };
    return selected
      ? { text: "Selected", tone: "accent" }
      : { text: "Monitored", tone: "dim" };
  });

  $effect(() => {
    // Said again after every sign-in, as the desktop may have started its audio afresh.
    if (desk.link.state === "online") backend.setVolume(id, heard);
  });

  function select() {
    channels.select(id);
    selection.clear();
  }
</script>

<div class="tile" class:selected class:running role="group" aria-label={name}>
  <button class="row choose" aria-pressed={selected} onclick={select}>
    <strong class="clip">{name}</strong>
    <span class="small {state.tone}">{state.text}</span>
  </button>
  <div class="row small controls">
    {#if running}
      <span class="row good"><Icon of={AudioLines} size={14} /></span>
      <strong class="grow clip good">
        {picture.callsignOf(running.member)}
      </strong>
    {:else if last}
      <span class="grow clip dim">
        {picture.callsignOf(last.member)}, {formatAge(
          picture.nowMs - last.atMs,
        )} ago
      </span>
    {:else}
      <span class="grow clip dim">
        {count(talkgroup.members.length, "member")}
      </span>
    {/if}
    <IconButton
      icon={heard === 0 ? VolumeX : Volume2}
      label="Mute"
      aria-pressed={heard === 0}
      onclick={() =>
        channels.setVolume(id, { gain: gain || 1, muted: heard > 0 })}
    />
    <input
      type="range"
      aria-label="Volume"
      min="0"
      max="1"
      step="0.05"
      style:--filled="{heard * 100}%"
      bind:value={
        () => heard,
        (value) => channels.setVolume(id, { gain: value, muted: false })
      }
    />
    <IconButton
      icon={Pencil}
      label="Edit the talkgroup"
      onclick={() => (desk.dialog = { kind: "talkgroup", talkgroup })}
    />
  </div>
</div>

<style>
  .tile {
    position: relative;
    min-width: 0;
    margin-right: 10px;
    border: 1px solid var(--line);
    border-radius: var(--radius-l);
    background: var(--raised);
  }

  .tile:hover {
    border-color: var(--line-strong);
  }

  .tile.selected {
    border-color: var(--accent);
    background: var(--accent-wash);
  }

  .tile.running {
    border-color: var(--good);
  }

  .choose {
    width: 100%;
    height: 100%;
    align-items: baseline;
    justify-content: space-between;
    padding: 8px 11px 30px;
    border-radius: inherit;
    outline-offset: -2px;
  }

  .controls {
    position: absolute;
    gap: 2px;
    inset: auto 5px 4px 11px;
    pointer-events: none;
  }

  .controls > .row {
    margin-right: 3px;
  }

  .controls :global(:is(button, input)) {
    height: 24px;
    pointer-events: auto;
  }

  .controls :global(button) {
    width: 24px;
  }

  .controls :global(svg) {
    width: 14px;
    height: 14px;
  }

  input {
    width: 22%;
    appearance: none;
    background: linear-gradient(
        to right,
        var(--text-soft) var(--filled),
        var(--line-strong) var(--filled)
      )
      center / 100% 4px no-repeat;
    cursor: pointer;
  }

  input::-webkit-slider-thumb {
    width: 10px;
    height: 10px;
    border: 0;
    border-radius: 50%;
    appearance: none;
    background: var(--text-soft);
    box-shadow: none;
  }

  input::-moz-range-thumb {
    width: 10px;
    height: 10px;
    border: 0;
    background: var(--text-soft);
  }
</style>
