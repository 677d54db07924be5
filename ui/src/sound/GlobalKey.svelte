<!-- The talk key that works while another window is in front: recording it, or why there can be none. -->
<script lang="ts">
  import CopyField from "../controls/CopyField.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { capitalised } from "../shell/wording";
  import { combinationOf, isTypingKey, keyInWords } from "./global-key";

  const { sound, backend } = useDesk();
  let field = $state<HTMLInputElement>();
  let recording = $state(false);
  let refusal = $state<string | null>(null);
  const key = $derived(sound.settings.global_key);

  function onkeydown(event: KeyboardEvent) {
    if (event.key === "Tab") return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === "Escape") return field?.blur();
    const global_key = combinationOf(event);
    if (!global_key) return;
    if (isTypingKey(global_key)) {
      refusal = `${keyInWords(global_key)} would transmit whenever you type it. Add Ctrl or Alt, or use a key such as F9.`;
      return;
    }
    sound.change({ global_key });
    field?.blur();
  }

  function record(on: boolean) {
    recording = on;
    refusal = null;
  }
</script>

<div class="field">
  <span>
    Global key <span class="dim">for a foot switch, or another window</span>
  </span>
  {#if backend.aim}
    <div class="row">
      <input
        class="input"
        readonly
        aria-label="Global key"
        placeholder={recording ? "Press the key or the foot switch…" : "None"}
        value={key && !recording ? keyInWords(key) : ""}
        bind:this={field}
        onfocus={() => record(true)}
        onblur={() => record(false)}
        {onkeydown}
      />
      <button type="button" class="button" onclick={() => field?.focus()}>
        Record
      </button>
      <button
        type="button"
        class="button"
        disabled={!key}
        onclick={() => sound.change({ global_key: null })}
      >
        Clear
      </button>
    </div>
    <ProblemNote detail={refusal} />
  {:else}
    <p class="well small dim">
      A global key needs the desktop console. In a browser, Space talks only
      while this window is in front.
    </p>
  {/if}
  {#if sound.globalKey?.status.state === "bound"}
    <p class="small good">It works from any window.</p>
  {/if}
</div>
{#if sound.globalKey?.status.state === "unavailable"}
  <p class="small warn prose" role="status">
    {capitalised(sound.globalKey.status.detail)}
  </p>
  <CopyField
    label="Bind this command to a key in your desktop's shortcut settings"
    value={sound.globalKey.command}
  />
{/if}
