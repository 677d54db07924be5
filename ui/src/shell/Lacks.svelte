<!-- What the console has to do without: a microphone, a speaker, a map or its GPS receiver. -->
<script lang="ts">
  import { Map as MapIcon, MicOff, Satellite, VolumeX } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "./desk.svelte";
  import { capitalised } from "./wording";

  const desk = useDesk();

  function whyMissing(device: "microphone" | "speaker"): string | null {
    const state = desk.sound.inUse?.[device];
    return state?.state === "missing" ? capitalised(state.detail) : null;
  }

  const { status } = $derived(desk.receiver);
  const lacks = $derived(
    [
      {
        label: "No microphone",
        icon: MicOff,
        detail: whyMissing("microphone"),
      },
      { label: "No speaker", icon: VolumeX, detail: whyMissing("speaker") },
      {
        label: "No map",
        icon: MapIcon,
        detail: desk.atlas.absence && "Choose one in the settings.",
      },
      {
        label: "No GPS",
        icon: Satellite,
        detail: status?.state === "failed" ? capitalised(status.cause) : null,
      },
    ].filter(({ detail }) => detail),
  );
</script>

<div class="row lacks" role="status">
  {#if desk.sound.silenced}
    <p class="row small lack mute">
      <Icon of={VolumeX} size={15} />
      <strong>Sound is off: alarms cannot sound</strong>
      <span class="clip">Click anywhere to turn it on.</span>
    </p>
  {/if}
  {#each lacks as { label, icon, detail } (label)}
    <button
      class="row small lack"
      title={detail}
      onclick={() =>
        (desk.dialog = {
          kind: icon === MicOff || icon === VolumeX ? "sound" : "settings",
        })}
    >
      <Icon of={icon} size={15} />
      <strong>{label}</strong>
      {#if lacks.length === 1}<span class="clip">{detail}</span>{/if}
    </button>
  {/each}
</div>

<style>
  /* It takes its room from the search box. */
  .lacks {
    flex: auto;
    justify-content: flex-end;
  }

  .lack {
    height: 28px;
    gap: 6px;
    padding: 0 10px;
    overflow: hidden;
    border-radius: var(--radius);
    background: var(--warn-wash);
    color: var(--warn);
    white-space: nowrap;
  }

  .mute {
    background: var(--warn);
    color: var(--ink);
  }

  button span {
    color: var(--text-soft);
  }
</style>
