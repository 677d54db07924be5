<!-- Shows that a dispatcher is listening or looking, and stops it. -->
<script lang="ts">
  import { Camera, Ear } from "lucide";
  import { secondsLeft } from "../../remote/openings";
  import { useField } from "../field.svelte";
  import Notice from "../shell/Notice.svelte";
  import { whyNoCamera } from "../talk/channels";
  import CameraView from "./CameraView.svelte";

  const field = useField();
  const { openings, duties, picture, handset } = field;
  const microphone = $derived(openings.of("microphone"));
  const camera = $derived(
    whyNoCamera(field.policy, picture) ? null : openings.of("camera"),
  );
  const opening = $derived(microphone ?? camera);
  const what = $derived(
    [microphone && "microphone", camera && "camera"]
      .filter(Boolean)
      .join(" and "),
  );
  const heard = $derived(handset.talk.state === "talking");
</script>

{#if opening}
  <Notice
    tone="alarm"
    icon={microphone ? Ear : Camera}
    title="{picture.callsignOf(opening.by)} has opened your {what}"
  >
    <p aria-live="off">
      {#if microphone}{heard
          ? "Dispatchers can hear you."
          : "No sound is going out."}{/if}
      {secondsLeft(opening, picture.nowMs)} s left.
    </p>
    {#snippet actions()}
      {#if camera && field.online && field.visible}<CameraView
          by={camera.by}
        />{/if}
      <button class="button grow" onclick={() => duties.stopOpenings()}>
        Stop
      </button>
    {/snippet}
  </Notice>
{/if}
