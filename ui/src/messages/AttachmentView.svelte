<!-- A message's file: a picture or clip in place, and for every kind a way to save it. -->
<script lang="ts">
  import { Download, File, Film, Image } from "lucide";
  import { Attempt } from "../api/attempt.svelte";
  import type { Attachment, MessageId } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import InlineMedia from "./InlineMedia.svelte";
  import { formatSize, isShown } from "./media";

  const ICONS = { picture: Image, video: Film, file: File };

  interface Props {
    id: MessageId;
    attachment: Attachment;
    /** Nothing is fetched for a message that has not been scrolled to. */
    seen: boolean;
  }

  let { id, attachment, seen }: Props = $props();
  const { backend, toasts } = useDesk();
  const saving = new Attempt();
  const { name, kind, bytes, content_type } = $derived(attachment);

  async function save() {
    const path = await backend.saveAttachment(id, name);
    if (path) toasts.say("good", `Saved ${name}`, [path]);
  }
</script>

{#if isShown(attachment) && seen}
  <InlineMedia {id} {name} {kind} type={content_type} />
{/if}
<div class="row small">
  <span class="row dim"><Icon of={ICONS[kind]} size={18} /></span>
  <span class="lines grow">
    <span class="clip" title={name}>{name}</span>
    <span class="dim">{formatSize(bytes)}</span>
  </span>
  <button
    class="button"
    aria-label="Save {name}"
    disabled={saving.busy}
    onclick={() => saving.run(save)}
  >
    <Icon of={Download} size={14} />Save
  </button>
</div>
<ProblemNote detail={saving.problem?.message} />

<style>
  div {
    --control: 26px;

    line-height: 1.25;
  }

  div > span:first-child {
    flex: none;
  }

  button {
    padding: 0 var(--space-2);
  }
</style>
