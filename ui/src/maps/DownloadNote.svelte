<!-- How far an area has come on its way to being offline, or how that ended. -->
<script lang="ts">
  import { X } from "lucide";
  import type { MapDownload } from "../api/generated/api";
  import { Problem } from "../api/problem";
  import IconButton from "../controls/IconButton.svelte";
  import { formatSize } from "../messages/media";
  import { useDesk } from "../shell/desk.svelte";

  let { download }: { download: MapDownload } = $props();
  const { atlas, toasts } = useDesk();
  const { id, name, state, done_bytes, total_bytes, cause } =
    $derived(download);

  function dismiss() {
    atlas.downloads
      .dismiss(id)
      .catch((error) =>
        toasts.failed(
          "The download was not stopped",
          Problem.of(error).message,
        ),
      );
  }
</script>

<div class="floating row small" role="status">
  {#if state === "running"}
    <span class="clip">Keeping {name} offline</span>
    <progress aria-label="Downloaded" value={done_bytes} max={total_bytes}
    ></progress>
    <span class="dim figures">
      {formatSize(done_bytes)} of {formatSize(total_bytes)}
    </span>
  {:else if state === "done"}
    <span class="good">{name} is offline now.</span>
  {:else}
    <span class="bad">{name} was not kept: {cause}.</span>
  {/if}
  <IconButton
    icon={X}
    label={state === "running" ? "Cancel the download" : "Dismiss"}
    onclick={dismiss}
  />
</div>

<style>
  div {
    padding-left: 9px;
    border-radius: var(--radius);
    pointer-events: auto;
  }

  progress {
    width: 80px;
    flex: none;
    accent-color: var(--accent);
  }

  .figures {
    flex: none;
  }
</style>
