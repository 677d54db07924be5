<!-- A talkgroup's mute button and volume. -->
<script lang="ts">
  import { Volume2, VolumeX } from "lucide";
  import type { TalkgroupId } from "../api/generated/api";
  import IconButton from "../controls/IconButton.svelte";
  import { useDesk } from "../shell/desk.svelte";

  let { id, selected }: { id: TalkgroupId; selected: boolean } = $props();
  const { channels } = useDesk();
  const heard = $derived(channels.gainOf(id));

  function toggleMute() {
    const gain = channels.volumeOf(id).gain || 1;
    channels.setVolume(id, { gain, muted: heard > 0 });
  }

  function oninput({ currentTarget }: { currentTarget: HTMLInputElement }) {
    channels.setVolume(id, { gain: currentTarget.valueAsNumber, muted: false });
    // The thumb stops where the sound does.
    currentTarget.valueAsNumber = channels.gainOf(id);
  }
</script>

<IconButton
  icon={heard === 0 ? VolumeX : Volume2}
  label="Mute"
  title={selected ? "A selected talkgroup cannot be muted" : "Mute"}
  aria-pressed={heard === 0}
  disabled={selected}
  onclick={toggleMute}
/>
<input
  class="grow"
  type="range"
  aria-label="Volume"
  min="0"
  max="1"
  step="0.05"
  value={heard}
  style:--filled="{heard * 100}%"
  {oninput}
/>

<style>
  input {
    width: 0;
    max-width: 76px;
    margin-right: auto;
  }
</style>
