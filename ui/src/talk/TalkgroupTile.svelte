<!-- One talkgroup: whether the key goes to it, what is on it, how loud it is, and its own instant transmit key. -->
<script lang="ts">
  import {
    Check,
    LocateFixed,
    Lock,
    MessageSquare,
    Pencil,
    Siren,
  } from "lucide";
  import { rescueTalkgroups } from "../alerts/rescue";
  import type { Talkgroup } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import InstantKey from "./InstantKey.svelte";
  import { patchLabel } from "./patches";
  import { tileStatus } from "./tile-status";
  import TileTraffic from "./TileTraffic.svelte";
  import VolumeControl from "./VolumeControl.svelte";

  let { talkgroup }: { talkgroup: Talkgroup } = $props();
  const desk = useDesk();
  const { picture, channels, switchboard } = desk;
  let tile: HTMLElement;

  const { id, name, patch, marker } = $derived(talkgroup);
  const selected = $derived(channels.selectedIds.includes(id));
  const rescue = $derived(rescueTalkgroups(picture).includes(talkgroup));
  const running = $derived(channels.runningOn(id));
  const muted = $derived(channels.gainOf(id) === 0);
  const status = $derived(
    tileStatus(running, picture.meId, { selected, muted }),
  );

  function choose(event: MouseEvent & { currentTarget: HTMLElement }) {
    switchboard.choose(id, event.shiftKey || event.ctrlKey || event.metaKey);
    // Otherwise the next Space would draw a focus ring, which hides the tile's own colour.
    if (event.detail > 0) event.currentTarget.blur();
  }

  $effect(() => {
    if (selected || rescue)
      tile.scrollIntoView({ block: "nearest", inline: "nearest" });
  });
</script>

<div
  class="tile"
  class:selected
  class:rescue
  style:border-color={running && `var(--${status.tone})`}
  role="group"
  aria-label={name}
  bind:this={tile}
>
  <div class="face grow">
    <button class="row choose" aria-pressed={selected} onclick={choose}>
      {#if selected}<span class="row accent tick" title="Selected">
          <Icon of={Check} />
        </span>{/if}
      {#if rescue}
        <span class="row bad tick" role="img" aria-label="Distress">
          <Icon of={Siren} size={14} />
        </span>
      {/if}
      <strong class="clip" title={name}>{name}</strong>
      {#if talkgroup.closed}
        <span
          class="row warn tick lock"
          role="img"
          aria-label="Closed"
          title="Closed: its members reach only each other and the dispatchers"
        >
          <Icon of={Lock} size={13} />
        </span>
      {/if}
      <!-- An idle rescue needs the room to say whose it is. -->
      {#if !rescue || status.tone !== "dim"}<span class="small {status.tone}">
          {status.text}
        </span>{/if}
    </button>
    <TileTraffic {talkgroup} {running} />
    <div class="row controls">
      <VolumeControl {id} {selected} />
      {#if patch}
        <span class="badge patch" title="Patched">{patchLabel(patch)}</span>
      {/if}
      {#if marker}
        <span class="badge" title="Set by {picture.callsignOf(marker)}">
          Marker
        </span>
      {/if}
      <IconButton
        icon={MessageSquare}
        label="Message the talkgroup"
        onclick={() => desk.writeTo({ talkgroup: id })}
      />
      <IconButton
        icon={LocateFixed}
        label="Ask the talkgroup for positions"
        onclick={() => desk.actions.askPositions({ in_talkgroup: id })}
      />
      <IconButton
        icon={Pencil}
        label="Edit the talkgroup"
        onclick={() => (desk.dialog = { kind: "talkgroup", talkgroup })}
      />
    </div>
  </div>
  <InstantKey {talkgroup} />
</div>

<style>
  .tile {
    display: flex;
    min-width: 0;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius-l);
    background: var(--raised);
  }

  .tile:hover {
    border-color: var(--line-strong);
  }

  .tile.rescue {
    border-color: var(--alarm-line);
    background: var(--alarm-deep);
  }

  .tile.selected {
    border-color: var(--accent);
    background: var(--accent-wash);
  }

  .face {
    position: relative;
  }

  .choose {
    width: 100%;
    height: 100%;
    align-items: baseline;
    gap: var(--space-1);
    padding: 6px var(--space-2) 44px 10px;
    border-radius: var(--radius-l);
    outline-offset: -2px;
  }

  .choose span {
    flex: none;
    margin-left: auto;
  }

  .choose .tick {
    align-self: center;
    margin-left: -2px;
  }

  .choose .lock {
    margin-left: 0;
  }

  .controls {
    position: absolute;
    gap: 0;
    inset: auto var(--space-1) 2px 6px;
    pointer-events: none;
  }

  .controls :global(:is(button, input, .badge)) {
    pointer-events: auto;
  }

  .controls :global(button) {
    width: 20px;
    height: 22px;
  }

  .controls :global(svg) {
    width: 14px;
    height: 14px;
  }

  .badge {
    margin-left: 2px;
    padding: 1px var(--space-1);
    letter-spacing: 0;
    text-transform: none;
  }
</style>
