<!-- The latest events, newest first. -->
<script lang="ts">
  import {
    Diamond,
    FlagTriangleRight,
    IdCard,
    Layers,
    MessageSquare,
    Mic,
    Pentagon,
    ScrollText,
    Settings,
    ShieldAlert,
    Siren,
    User,
  } from "lucide";
  import { untrack } from "svelte";
  import type { EventRecord } from "../api/generated/api";
  import { Problem } from "../api/problem";
  import EmptyNote from "../controls/EmptyNote.svelte";
  import Icon from "../controls/Icon.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { formatTimeOfDay } from "../live/time";
  import { useDesk } from "../shell/desk.svelte";
  import { entriesOf, LOGGED_TYPES } from "./entries";

  const ICONS = {
    voice: Mic,
    messages: MessageSquare,
    zones: Pentagon,
    markers: Diamond,
    overlays: Layers,
    members: User,
    cards: IdCard,
    incidents: FlagTriangleRight,
    setup: Settings,
    distress: Siren,
    safety: ShieldAlert,
  };
  const MOST = 100;
  const { picture, hub } = useDesk();
  let events = $state.raw<EventRecord[] | null>(null);
  let problem = $state<string | null>(null);
  let reading = false;

  async function read() {
    if (reading) return;
    reading = true;
    try {
      const pages = await Promise.all(
        LOGGED_TYPES.map((types) => hub.newestEvents(types, MOST)),
      );
      events = pages.flat().sort((a, b) => b.seq - a.seq);
      problem = null;
    } catch (error) {
      problem = Problem.of(error).message;
    }
    reading = false;
  }

  // The stream carries the picture and not its events, so they are read again at each tick.
  $effect(() => {
    if (picture.nowMs) untrack(read);
  });
</script>

<ProblemNote detail={problem} />
{#if events?.length === 0}
  <EmptyNote icon={ScrollText}>Nothing has happened yet.</EmptyNote>
{/if}
<ol class="small" aria-label="Latest events">
  {#each entriesOf(events ?? [], picture).slice(0, MOST) as { seq, time, topic, text } (seq)}
    <li>
      <span class={topic === "distress" ? "bad" : "dim"}>
        <Icon of={ICONS[topic]} size={14} />
      </span>
      <span class="grow prose">{text}</span>
      <time class="dim figures" datetime={time}>{formatTimeOfDay(time)}</time>
    </li>
  {/each}
</ol>

<style>
  ol {
    overflow-y: auto;
  }

  li {
    display: flex;
    gap: var(--space-2);
    padding: 7px var(--space-3);
    border-bottom: 1px solid var(--raised);
  }

  li :global(svg) {
    display: block;
    margin-top: 1px;
  }
</style>
