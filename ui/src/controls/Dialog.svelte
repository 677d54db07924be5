<!-- A modal dialog. It covers the console, so it carries the alarms itself, and in a demo the badge. -->
<script lang="ts">
  import { X } from "lucide";
  import type { Snippet } from "svelte";
  import Alarms from "../alerts/Alarms.svelte";
  import { modals } from "../alerts/modals.svelte";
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
    /** For a dialog whose closing opens another, when an alarm needs the map uncovered. */
    ongiveway?: () => void;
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
    ongiveway,
    onsubmit,
    children,
    actions,
  }: Props = $props();
  const id = $props.id();
  const modal = {
    giveWay() {
      if (precious) return false;
      (ongiveway ?? onclose)();
      return true;
    },
  };
  let alarmsPx = $state(0);

  function open(dialog: HTMLDialogElement) {
    const opener = document.activeElement;
    dialog.showModal();
    modals.opened(modal);
    (dialog.querySelector<HTMLElement>("[data-first]") ?? dialog).focus();
    return () => {
      modals.closed(modal);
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
  style:--taken={alarmsPx > 0 ? `calc(var(--top-bar) + ${alarmsPx}px)` : "0px"}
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
  <div class="alarms" bind:clientHeight={alarmsPx}>
    {#if modals.top === modal}<Alarms />{/if}
  </div>
</dialog>

<style>
  dialog {
    top: var(--taken);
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

  /* Where they are in the console, so that no button moves when a dialog opens. */
  .alarms {
    position: fixed;
    inset: var(--top-bar) 0 auto;
  }

  form {
    display: flex;
    max-height: calc(100vh - max(48px, var(--taken) + 16px));
    flex-direction: column;
  }

  header {
    padding: 10px var(--space-3) 10px var(--space-4);
    border-bottom: 1px solid var(--line);
  }

  .body {
    gap: var(--space-4);
    padding: var(--space-4);
    overflow: hidden auto;
  }

  footer {
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--line);
  }

  footer .row {
    justify-content: flex-end;
  }
</style>
