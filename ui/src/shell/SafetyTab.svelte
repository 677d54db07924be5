<!-- The Safety tab: checks, warnings and rules, or the board of one check. -->
<script lang="ts">
  import Board from "../checks/Board.svelte";
  import CheckList from "../checks/CheckList.svelte";
  import Choices from "../controls/Choices.svelte";
  import RuleList from "../rules/RuleList.svelte";
  import { outstanding } from "../warnings/acknowledgement";
  import WarningList from "../warnings/WarningList.svelte";
  import { useDesk } from "./desk.svelte";
  import type { SafetyPage } from "./preferences.svelte";

  const desk = useDesk();
  const { picture, preferences, mailbox } = desk;
  const page = $derived(preferences.kept.safetyPage);
  const check = $derived(picture.checks.get(desk.board ?? ""));
  const counted = (label: string, amount: number) =>
    amount > 0 ? `${label} ${amount}` : label;
  const pages: { value: SafetyPage; label: string }[] = $derived([
    {
      value: "checks",
      label: counted(
        "Checks",
        [...picture.checks.values()].filter(({ closed }) => !closed).length,
      ),
    },
    {
      value: "warnings",
      label: counted(
        "Warnings",
        outstanding(mailbox.warnings, picture.nowMs).length,
      ),
    },
    { value: "rules", label: counted("Rules", picture.rules.size) },
  ]);
</script>

{#if check}
  {#key check.id}<Board {check} />{/key}
{:else}
  <div>
    <Choices
      wide
      label="Safety"
      value={page}
      choices={pages}
      onchoose={(next) => desk.showSafety(next)}
    />
  </div>
  {#if page === "rules"}
    <RuleList />
  {:else if page === "warnings"}
    <WarningList />
  {:else}
    <CheckList />
  {/if}
{/if}

<style>
  div {
    padding: var(--space-2) var(--space-3) 0;
  }
</style>
