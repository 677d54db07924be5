<!-- A message's file: a picture, clip or recording in place, and anything else to be saved. -->
<script lang="ts">
  import { Download } from "lucide";
  import { Attempt } from "../../api/attempt.svelte";
  import type { Attachment, MessageId } from "../../api/generated/api";
  import { download } from "../../backend/download";
  import Icon from "../../controls/Icon.svelte";
  import ProblemNote from "../../controls/ProblemNote.svelte";
  import ClipPlayer from "../../messages/ClipPlayer.svelte";
  import { formatSize, isShown } from "../../messages/media";
  import { useField } from "../field.svelte";
  import { BlobUrl } from "./blob-url.svelte";
  import PictureView from "./PictureView.svelte";

  /** More than this would crowd out voice on a weak link, so it waits to be asked for. */
  const MOST_UNASKED_BYTES = 3_000_000;

  let props: { id: MessageId; attachment: Attachment } = $props();
  // Derived, so that a new mark on the message does not fetch the file again.
  const id = $derived(props.id);
  const { name, kind, bytes, content_type: type } = $derived(props.attachment);
  const { hub } = useField();
  const isSound = $derived(/^audio\/[\w.-]+$/.test(type));
  const inPlace = $derived(isShown(props.attachment) || isSound);
  let asked = $state(false);
  let unreadable = $state(false);
  const wanted = $derived(inPlace && (asked || bytes <= MOST_UNASKED_BYTES));
  const saving = new Attempt();
  const file = new BlobUrl(() =>
    wanted
      ? hub.attachment(id).then((body) => new Blob([body], { type }))
      : null,
  );
</script>

{#if !inPlace || unreadable}
  <button
    class="button"
    aria-label="Save {name}"
    disabled={saving.busy}
    onclick={() =>
      saving.run(async () => download(name, await hub.attachment(id)))}
  >
    <Icon of={Download} /><span class="clip">{name}</span>
    <span class="small dim">{formatSize(bytes)}</span>
  </button>
  <ProblemNote detail={saving.problem?.message} />
{:else if !wanted || file.failure}
  <button
    class="button"
    onclick={() => (wanted ? file.retry() : (asked = true))}
  >
    <span class="clip">
      {file.failure ? "Not loaded. Try again" : `Show ${name}`}
    </span>
    <span class="small dim">{formatSize(bytes)}</span>
  </button>
{:else if !file.url}
  <p class="small dim">Loading {name}…</p>
{:else if isSound}
  <audio
    src={file.url}
    controls
    aria-label={name}
    onerror={() => (unreadable = true)}
  ></audio>
{:else if kind === "video"}
  <ClipPlayer url={file.url} {name} />
{:else}
  <PictureView url={file.url} {name} onerror={() => (unreadable = true)} />
{/if}

<style>
  button,
  audio {
    max-width: 100%;
  }
</style>
