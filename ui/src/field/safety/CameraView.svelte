<!-- What the opened camera sees. The camera is on for exactly as long as this is on the screen. -->
<script lang="ts">
  import type { MemberId } from "../../api/generated/api";
  import { useField } from "../field.svelte";
  import { film } from "./camera";

  const NO_CAMERA = "This phone's camera could not be opened.";
  let { by }: { by: MemberId } = $props();
  const { hub } = useField();
  let failed = $state(false);

  const filming = (video: HTMLVideoElement) =>
    film(video, {
      picture: (file) => hub.sendFile({ members: [by] }, "", file),
      failed() {
        failed = true;
        // Or the dispatcher would wait for pictures that are not coming.
        void Promise.allSettled([
          hub.sendMessage({ to: { members: [by] }, text: NO_CAMERA }),
        ]);
      },
    });
</script>

{#if failed}
  <p class="small grow">{NO_CAMERA}</p>
{:else}
  <video
    muted
    playsinline
    aria-label="What the dispatcher sees"
    {@attach filming}
  ></video>
{/if}

<style>
  video {
    width: 96px;
    height: 72px;
    border-radius: var(--radius);
    background: var(--ground);
    object-fit: cover;
  }
</style>
