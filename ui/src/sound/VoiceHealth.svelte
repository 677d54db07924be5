<!-- How voice travels to this console, and what the hub has had to drop. -->
<script lang="ts">
  import type { VoiceCounters } from "../api/generated/api";
  import { Problem } from "../api/problem";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";

  const PATHS = {
    datagrams: "QUIC datagrams (UDP), which suffer least from a bad link",
    stream: "The WebSocket (TCP), where a lost packet holds up the rest",
  };
  const COUNTERS: [keyof VoiceCounters, string][] = [
    ["relayed", "Packets relayed"],
    ["malformed", "Dropped: malformed"],
    ["oversized", "Dropped: oversized"],
    ["floorless", "Dropped: no floor"],
    ["too_fast", "Dropped: too fast"],
    ["listeners_cut_off", "Listeners cut off"],
  ];
  const { sound, hub, picture } = useDesk();
  let counters = $state.raw<VoiceCounters | null>(null);
  let problem = $state<string | null>(null);

  async function read() {
    try {
      counters = await hub.voiceCounters();
      problem = null;
    } catch (error) {
      problem = Problem.of(error).message;
    }
  }

  $effect(() => {
    if (picture.nowMs) void read();
  });
</script>

<div class="field">
  <span>Voice path</span>
  <p class="small dim">{PATHS[sound.path]}</p>
</div>
<div class="field">
  <span>At the hub <span class="dim">since it started</span></span>
  {#if counters}
    <dl class="well small" aria-label="Voice packets">
      {#each COUNTERS as [name, label] (name)}
        <div class="row">
          <dt class="grow dim">{label}</dt>
          <dd class="figures">{counters[name].toLocaleString("en")}</dd>
        </div>
      {/each}
    </dl>
  {/if}
  <ProblemNote detail={problem} />
</div>

<style>
  dl {
    display: grid;
    gap: var(--space-1) var(--space-5);
    grid-template-columns: 1fr 1fr;
  }
</style>
