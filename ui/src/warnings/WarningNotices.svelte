<!-- Over the map: a warning that awaits this console, and the latest one that went to others. -->
<script lang="ts">
  import { TriangleAlert, X } from "lucide";
  import type { Message } from "../api/generated/api";
  import Callout from "../controls/Callout.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import AcknowledgeButton from "./AcknowledgeButton.svelte";
  import {
    acknowledgedInWords,
    awaits,
    gistOf,
    isSettled,
    newsworthy,
    sourceOf,
  } from "./acknowledgement";

  const desk = useDesk();
  const { mailbox, picture } = desk;
  const mine = $derived(
    mailbox.warnings.filter((warning) => awaits(warning, picture.meId)),
  );
  const others = $derived(
    newsworthy(mailbox.warnings, picture.nowMs).filter(
      (warning) =>
        !awaits(warning, picture.meId) &&
        !mailbox.dismissed.includes(warning.id),
    ),
  );

  function details(warning: Message, among: Message[]): string[] {
    const more = among.length > 1 ? ` · and ${among.length - 1} more` : "";
    return [
      `${sourceOf(warning, picture)} · ${acknowledgedInWords(warning)}${more}`,
    ];
  }

  function dismiss() {
    mailbox.dismissed = [...mailbox.dismissed, ...others.map(({ id }) => id)];
  }
</script>

{#snippet show()}
  <button
    class="button"
    aria-label="Show warnings"
    onclick={() => desk.showSafety("warnings")}
  >
    Show
  </button>
{/snippet}

{#if others[0]}
  <Callout
    icon={TriangleAlert}
    tone={others.every(isSettled) ? "good" : "warn"}
    title="Warning: {gistOf(others[0])}"
    details={details(others[0], others)}
  >
    {@render show()}
    <IconButton icon={X} label="Dismiss the warning" onclick={dismiss} />
  </Callout>
{/if}
{#if mine[0]}
  <Callout
    icon={TriangleAlert}
    tone="bad"
    title="Warning to you: {gistOf(mine[0])}"
    details={details(mine[0], mine)}
  >
    {#if mine[0].attachment}{@render show()}{/if}
    <AcknowledgeButton warning={mine[0]} />
  </Callout>
{/if}
