<!-- A video clip, or the advice to save it when this computer cannot play it. -->
<script lang="ts">
  let { url, name }: { url: string; name: string } = $props();

  /** WebKit may wait for ever on a clip that it cannot decode, and a browser may play only its sound. */
  const PATIENCE_MS = 4000;
  let videoWidth = $state(0);
  let overdue = $state(false);
  let failed = $state(false);

  $effect(() => {
    const timer = setTimeout(() => (overdue = true), PATIENCE_MS);
    return () => clearTimeout(timer);
  });
</script>

{#if !failed}
  <!-- svelte-ignore a11y_media_has_caption (a clip from the field has none) -->
  <video
    src={url}
    preload="auto"
    controls
    controlslist="nodownload"
    aria-label={name}
    bind:videoWidth
    onerror={() => (failed = true)}
  ></video>
{/if}
{#if failed || (overdue && !videoWidth)}
  <p class="small warn prose">
    This clip cannot be played here. Save it, and open it in a player.
  </p>
{/if}

<style>
  video {
    width: 100vw;
    max-width: 100%;
    height: var(--preview-height);
    margin-top: 3px;
    border-radius: var(--radius-s);
    background: var(--ground);
  }
</style>
