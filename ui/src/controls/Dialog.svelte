<!-- A modal dialog. It covers the top bar, so in a demo it carries the badge itself. -->
<script lang="ts">
  import { X } from "lucide";
  import type { Snippet } from "svelte";
  import DemoBadge from "../shell/DemoBadge.svelte";
  import IconButton from "./IconButton.svelte";
  import ProblemNote from "./ProblemNote.svelte";

  interface Props {
    title: string;
    widthPx?: number;
    testid?: string;
    /** Why the last submission failed. */
    problem?: Error | null;
    /** Esc is pressed by habit, and must not throw away what was typed or cannot be shown again. */
    precious?: boolean;
    onclose: () => void;
    onsubmit?: () => void;
    children: Snippet;
    actions?: Snippet;
  }

  let {
    title,
    widthPx = 460,
    testid,
    problem,
    precious,
    onclose,
    onsubmit,
    children,
    actions,
  }: Props = $props();
  const id = $props.id();

  function open(dialog: HTMLDialogElement) {
    const opener = document.activeElement;
    dialog.showModal();
    (dialog.querySelector<HTMLElement>("[data-first]") ?? dialog).focus();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }

  function onkeydown(event: KeyboardEvent) {
    if (event.key !== "Escape") return;
    event.stopPropagation();
    if (precious) event.preventDefault();
  }

  function submit(event: SubmitEvent) {
    event.preventDefault();
    onsubmit?.();
  }
</script>

<dialog
  class="floating"
  style:width="{widthPx}px"
  aria-labelledby={id}
  data-testid={testid}
  tabindex="-1"
  {onclose}
  {onkeydown}
  oncancel={(event) => precious && event.preventDefault()}
  {@attach open}
>
  <form onsubmit={submit}>
    <header class="row">
      <h2 {id} class="clip">{title}</h2>
      <DemoBadge />
      <span class="grow"></span>
      <IconButton
        icon={X}
        label="Close"
        data-testid="close-dialog"
        onclick={onclose}
      />
    </header>
    <div class="body stack">{@render children()}</div>
    {#if actions}
      <footer class="stack">
        <ProblemNote detail={problem?.message} />
        <div class="row">{@render actions()}</div>
      </footer>
    {/if}
  </form>
</dialog>

<style>
  dialog {
    max-width: calc(100vw - 32px);
    max-height: none;
    padding: 0;
    border-color: var(--line-strong);
    outline: none;
    color: inherit;
  }

  dialog::backdrop {
    background: var(--veil, rgb(0 0 0 / 60%));
  }

  form {
    display: flex;
    max-height: calc(100vh - 48px);
    flex-direction: column;
  }

  header {
    padding: 10px var(--space-3) 10px var(--space-4);
    border-bottom: 1px solid var(--line);
  }

  .body {
    gap: var(--space-4);
    padding: var(--space-4);
    overflow-y: auto;
  }

  footer {
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--line);
  }

  footer .row {
    justify-content: flex-end;
  }
</style>
