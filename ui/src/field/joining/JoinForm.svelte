<!-- The one tap, and what the phone will ask after it. -->
<script lang="ts">
  import { MapPin, Mic, Sun } from "lucide";
  import Icon from "../../controls/Icon.svelte";
  import ProblemNote from "../../controls/ProblemNote.svelte";
  import type { Door } from "./door.svelte";

  const NEEDS = [
    { icon: Mic, text: "Allow the microphone, so that you can talk." },
    { icon: MapPin, text: "Allow your position, so that you can be found." },
    { icon: Sun, text: "Keep this page in front. A locked phone stops it." },
  ];

  let { door, asksCallsign }: { door: Door; asksCallsign: boolean } = $props();
  const { joining } = $derived(door);
  let callsign = $state("");

  function join(event: SubmitEvent) {
    event.preventDefault();
    void door.join(callsign);
  }
</script>

<h1>Join Cordon</h1>
<ul class="stack soft">
  {#each NEEDS as { icon, text } (text)}
    <li class="row"><Icon of={icon} size={20} />{text}</li>
  {/each}
</ul>
{#if door.hasJoined}
  <p class="warn">
    This phone has joined before. Joining again drops anything that it has not
    sent.
  </p>
{/if}
<form class="stack" onsubmit={join}>
  {#if asksCallsign}
    <label class="field">
      <span>Your callsign</span>
      <input
        class="input"
        required
        autocomplete="off"
        autocapitalize="words"
        spellcheck="false"
        enterkeyhint="go"
        aria-invalid={joining.blames("callsign")}
        bind:value={callsign}
      />
    </label>
  {/if}
  <ProblemNote detail={joining.problem?.message.replace(/^callsign: /, "")} />
  <button class="button primary" disabled={joining.busy}>
    {joining.busy ? "Joining…" : "Join"}
  </button>
</form>

<style>
  li {
    gap: var(--space-3);
  }

  button {
    height: 60px;
    font-size: var(--text-l);
  }
</style>
