<!-- The microphone, the speakers and the talk keys. Every change holds at once. -->
<script lang="ts">
  import Dialog from "../controls/Dialog.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import DevicePicker from "./DevicePicker.svelte";
  import GlobalKey from "./GlobalKey.svelte";
  import KeyMode from "./KeyMode.svelte";
  import LevelMeter from "./LevelMeter.svelte";
  import { GAIN_DB } from "./settings";
  import VoiceHealth from "./VoiceHealth.svelte";

  let { onclose }: { onclose: () => void } = $props();
  const { sound, backend } = useDesk();
  const { microphone_gain_db: gainDb, auto_gain } = $derived(sound.settings);
  const share = $derived(
    (gainDb - GAIN_DB.least) / (GAIN_DB.most - GAIN_DB.least),
  );

  $effect(() => {
    backend.meter(true);
    return () => backend.meter(false);
  });
</script>

<Dialog title="Sound and keys" widthPx={860} {onclose}>
  <div class="columns">
    <div class="stack">
      <DevicePicker of="microphone" />
      <div class="setting small">
        <span class="dim">Level</span>
        <LevelMeter level={sound.level} testid="test-level" />
      </div>
      <label class="setting small">
        <span class="dim">Gain</span>
        <span class="row">
          <input
            class="grow"
            type="range"
            aria-label="Microphone gain"
            min={GAIN_DB.least}
            max={GAIN_DB.most}
            style:--filled="{share * 100}%"
            bind:value={
              () => gainDb,
              (microphone_gain_db) => sound.change({ microphone_gain_db })
            }
          />
          <span class="figures decibels">
            {gainDb > 0 ? "+" : ""}{gainDb} dB
          </span>
        </span>
      </label>
      <label class="row">
        <input
          type="checkbox"
          bind:checked={
            () => auto_gain, (on) => sound.change({ auto_gain: on })
          }
        />
        Automatic gain
        <span class="small dim">evens out a soft or loud voice</span>
      </label>
      <hr />
      <DevicePicker
        of="speaker"
        hint="the selected talkgroup, private calls and all-calls"
      />
      <DevicePicker of="monitor_speaker" hint="all other talkgroups" />
    </div>
    <div class="stack">
      <KeyMode />
      <GlobalKey />
      <hr />
      <VoiceHealth />
    </div>
  </div>
</Dialog>

<style>
  .columns {
    display: grid;
    align-items: start;
    gap: var(--space-5);
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }

  .setting {
    display: grid;
    align-items: center;
    grid-template-columns: 44px minmax(0, 1fr);
  }

  .decibels {
    width: 44px;
    text-align: right;
  }

  hr {
    width: 100%;
    margin: var(--space-1) 0;
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>
