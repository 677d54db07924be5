<!-- The middle line of a tile: who is talking and who waits, or else who spoke last. -->
<script lang="ts">
  import type { Talkgroup, Transmission } from "../api/generated/api";
  import { sourceOf } from "../live/calls";
  import { formatAge } from "../live/time";
  import { useDesk } from "../shell/desk.svelte";
  import { count } from "../shell/wording";
  import Waiting from "./Waiting.svelte";

  interface Props {
    talkgroup: Talkgroup;
    running: Transmission | undefined;
  }

  let { talkgroup, running }: Props = $props();
  const { picture, channels } = useDesk();
  const last = $derived(channels.lastHeard[talkgroup.id]);
</script>

<p class="clip small">
  {#if running}
    <strong
      class={running.distress
        ? "bad"
        : running.tone || running.clip
          ? "warn"
          : "good"}
    >
      {sourceOf(running, picture)}
    </strong>
    <Waiting members={running.waiting} />
  {:else if last}
    {last.member === picture.meId ? "You" : picture.callsignOf(last.member)}, {formatAge(
      picture.nowMs - last.atMs,
    )} ago
  {:else}
    {count(talkgroup.members.length, "member")}
  {/if}
</p>

<style>
  p {
    position: absolute;
    color: var(--text-dim);
    inset: 26px var(--space-1) auto 10px;
    pointer-events: none;
  }
</style>
