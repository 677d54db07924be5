<!-- Over the map: a warning that awaits this console, and the latest one that went to others. -->
<script lang="ts">
  import { TriangleAlert, X } from "lucide";
  import type { Message } from "../api/generated/api";
  import Callout from "../controls/Callout.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import { breachReports } from "../incidents/breach-reports";
  import BreachNotice from "../incidents/BreachNotice.svelte";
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
  const reports = $derived(breachReports(mailbox.warnings));
  const breaches = $derived(
    reports.filter(({ report }) => awaits(report, picture.meId)),
  );
  // A breach has one notice. Once that is acknowledged, only the order to leave is still news.
  const rest = $derived.by(() => {
    const told = new Set([
      ...reports.map(({ report }) => report),
      ...breaches.map(({ order }) => order),
    ]);
    return mailbox.warnings.filter((warning) => !told.has(warning));
  });
  const mine = $derived(
    rest.filter((warning) => awaits(warning, picture.meId)),
  );
  const others = $derived(
    newsworthy(rest, picture.nowMs).filter(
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
{#if breaches[0]}
  <BreachNotice breach={breaches[0]} more={breaches.length - 1} />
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
