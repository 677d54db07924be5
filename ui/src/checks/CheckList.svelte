<!-- The open checks, and under them the last few that closed. -->
<script lang="ts">
  import { ClipboardCheck, HeartPulse } from "lucide";
  import EmptyNote from "../controls/EmptyNote.svelte";
  import Icon from "../controls/Icon.svelte";
  import ListHeader from "../controls/ListHeader.svelte";
  import { formatTimeOfDay } from "../live/time";
  import { selectedOrEveryone } from "../selectors/audiences";
  import { useDesk } from "../shell/desk.svelte";
  import type { Asking } from "./asking";
  import { openChecks, titleOf } from "./board";
  import Tally from "./Tally.svelte";

  const MOST_CLOSED = 10;
  const desk = useDesk();
  const { picture, selection } = desk;
  const checks = $derived([
    ...openChecks(picture),
    ...[...picture.checks.values()]
      .filter(({ closed }) => closed)
      .slice(-MOST_CLOSED)
      .reverse(),
  ]);

  function ask(asking: Asking) {
    desk.dialog = {
      kind: "ask",
      asking,
      who: selectedOrEveryone(selection.ids),
    };
  }
</script>

<ListHeader>
  <button class="button grow" onclick={() => ask("roll_call")}>
    <Icon of={ClipboardCheck} />Roll call…
  </button>
  <button class="button grow" onclick={() => ask("welfare")}>
    <Icon of={HeartPulse} />Welfare check…
  </button>
</ListHeader>
{#if checks.length === 0}
  <EmptyNote icon={ClipboardCheck}>
    Nobody is being asked. Only a person answers a check: a moving dot is no
    answer.
  </EmptyNote>
{/if}
<ul class="scrolling" aria-label="Checks">
  {#each checks as check (check.id)}
    <li>
      <button class="list-row" onclick={() => (desk.board = check.id)}>
        <span class="row">
          <strong class="grow clip" class:dim={check.closed}>
            {titleOf(check, picture)}
          </strong>
          <span class="small dim figures">
            {check.closed ? "Closed" : "Asked"}
            {formatTimeOfDay(check.closed ?? check.asked)}
          </span>
        </span>
        <Tally {check} />
      </button>
    </li>
  {/each}
</ul>

<style>
  ul {
    margin-top: 6px;
  }

  .button {
    flex: auto;
    padding: 0 6px;
  }

  .list-row {
    width: 100%;
    flex-direction: column;
    align-items: stretch;
    gap: 5px;
    padding-block: var(--space-2);
    text-align: left;
  }
</style>
