<!-- The clips that are kept for warnings: record, upload, listen and delete. -->
<script lang="ts">
  import { FileUp, Image, Mic, Play, Trash, Volume2 } from "lucide";
  import type { Clip } from "../api/generated/api";
  import Confirmation from "../controls/Confirmation.svelte";
  import Dialog from "../controls/Dialog.svelte";
  import FileButton from "../controls/FileButton.svelte";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import { formatLength } from "../live/time";
  import { formatSize } from "../messages/media";
  import { useDesk } from "../shell/desk.svelte";
  import { holdToTalk } from "../talk/keying";

  const { clips, talk, sound, picture } = useDesk();
  let doomed = $state.raw<Clip | null>(null);
  const live = $derived(clips.recording && talk.state.state === "talking");
  const lengthMs = $derived(
    talk.transmission
      ? Math.max(0, picture.nowMs - Date.parse(talk.transmission.started))
      : 0,
  );
  const key = {
    press: () => clips.record(),
    lift: () => talk.lift(),
    release: () => talk.release(),
  };
  const onclose = () => (clips.managing = false);
  void clips.refresh();
</script>

<Dialog title="Clips" widthPx={540} problem={clips.problem} {onclose}>
  <div class="field">
    <span>New clip</span>
    <div class="row">
      <input
        class="input"
        aria-label="Name of the new clip"
        placeholder="Its name"
        data-first
        bind:value={clips.name}
      />
      <button
        type="button"
        class="button record"
        class:urgent={live}
        {@attach holdToTalk(key)}
      >
        <Icon of={Mic} size={15} />{live
          ? `Recording ${formatLength(lengthMs)}`
          : `${sound.settings.latch ? "Press" : "Hold"} to record`}
      </button>
      <FileButton
        accept="image/*,.wav,.ogg,.opus"
        disabled={clips.uploading.busy}
        onpick={(file) => clips.upload(file)}
      >
        <Icon of={FileUp} size={15} />Upload
      </FileButton>
    </div>
    <p class="small dim">
      A picture, or up to 30 s of voice in WAV or Ogg Opus. Recording does not
      go on the air.
    </p>
  </div>
  <ul aria-label="Clips">
    {#each clips.all as clip (clip.id)}
      {@const voice = clip.kind === "voice"}
      <li class="row">
        <Icon of={voice ? Volume2 : Image} />
        <strong class="grow clip">{clip.name}</strong>
        <span class="small dim figures">
          {voice
            ? `Voice · ${formatLength(clip.duration_ms)}`
            : `Picture · ${formatSize(clip.bytes)}`}
        </span>
        {#if voice}<IconButton
            icon={Play}
            label="Listen to {clip.name}"
            onclick={() => clips.audition(clip.id)}
          />{/if}
        <IconButton
          icon={Trash}
          label="Delete {clip.name}"
          onclick={() => (doomed = clip)}
        />
      </li>
    {:else}
      <li class="row dim">No clips yet.</li>
    {/each}
  </ul>
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Done</button>
  {/snippet}
</Dialog>

{#if doomed}
  {@const { id, name } = doomed}
  <Confirmation
    question="Delete {name}?"
    consequence="Warnings that have been sent keep it."
    verb="Delete clip"
    act={() => clips.remove(id)}
    onclose={() => (doomed = null)}
  />
{/if}

<style>
  .record {
    width: 144px;
    touch-action: none;
  }

  /* Fixed, so that a new clip does not move the record button from under the pointer. */
  ul {
    height: 200px;
    overflow-y: auto;
  }

  li {
    height: 36px;
    border-top: 1px solid var(--line);
  }
</style>
