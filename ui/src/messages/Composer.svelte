<!-- Where a message is written and a file attached. Space types here, and never transmits. -->
<script lang="ts">
  import { Paperclip, SendHorizontal, X } from "lucide";
  import type { Recipient } from "../api/generated/api";
  import FileButton from "../controls/FileButton.svelte";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { formatSize } from "./media";

  interface Props {
    to: Recipient;
    name: string;
    onsent: () => void;
  }

  let { to, name, onsent }: Props = $props();
  const { mailbox, talk } = useDesk();
  const draft = $derived(mailbox.draftFor(to));
  const { busy, problem } = $derived(draft.sending);
  let field: HTMLTextAreaElement;
  let typing = $state(false);

  // Only when asked for: opening a message to read it must leave Space on the talk key.
  $effect(() => {
    if (!mailbox.wantsCursor) return;
    mailbox.wantsCursor = false;
    field.focus();
  });

  async function send() {
    await mailbox.send(to);
    onsent();
  }

  function onkeydown(event: KeyboardEvent) {
    if (event.isComposing) return;
    if (event.key === "Escape") field.blur();
    if (event.key !== "Enter" || event.shiftKey) return;
    event.preventDefault();
    void send();
  }

  function onpaste(event: ClipboardEvent) {
    const file = event.clipboardData?.files[0];
    if (!file) return;
    event.preventDefault();
    draft.file = file;
  }
</script>

<div class="stack composer">
  <ProblemNote detail={problem && `Not sent: ${problem.message}`} />
  {#if draft.file}
    <p class="row well small file">
      <Icon of={Paperclip} size={14} />
      <span class="grow clip">{draft.file.name}</span>
      <span class="dim figures">{formatSize(draft.file.size)}</span>
      <IconButton
        icon={X}
        label="Remove the file"
        onclick={() => (draft.file = null)}
      />
    </p>
  {/if}
  <textarea
    class="input"
    rows="2"
    aria-label="Message"
    placeholder="Message to {name}"
    bind:this={field}
    bind:value={draft.text}
    bind:focused={typing}
    {onkeydown}
    {onpaste}></textarea>
  <div class="row actions">
    <FileButton
      class="icon-button"
      aria-label="Attach a picture, clip or file"
      title="Attach a picture, clip or file"
      onpick={(file) => (draft.file = file)}
    >
      <Icon of={Paperclip} />
    </FileButton>
    <span class="grow clip small warn">
      {#if typing && !talk.latched}<kbd>Esc</kbd> frees Space to talk{/if}
    </span>
    <button
      class="button primary"
      disabled={draft.isEmpty || busy}
      onclick={send}
    >
      {busy ? "Sending…" : "Send"}<Icon of={SendHorizontal} size={14} />
    </button>
  </div>
</div>

<style>
  .composer {
    --control: 28px;

    flex: none;
    gap: 6px;
    padding: var(--space-2) var(--space-3);
    border-top: 1px solid var(--line);
  }

  .file {
    padding: 0 0 0 10px;
  }

  .actions {
    gap: var(--space-1);
    margin-left: -6px;
  }

  .button {
    padding: 0 10px;
  }
</style>
