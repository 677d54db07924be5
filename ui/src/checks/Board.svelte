<!-- The live board of one check. It sits beside the map, so that the missing can be looked for. -->
<script lang="ts">
  import { ArrowLeft, Siren } from "lucide";
  import { Attempt } from "../api/attempt.svelte";
  import type { Check, ZoneId } from "../api/generated/api";
  import Confirmation from "../controls/Confirmation.svelte";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import VirtualList from "../controls/VirtualList.svelte";
  import { formatTimeOfDay } from "../live/time";
  import { useDesk } from "../shell/desk.svelte";
  import { listed } from "../shell/wording";
  import {
    CHECK_NAMES,
    isOwed,
    keptInOrder,
    rowsOf,
    titleOf,
    type Row,
  } from "./board";
  import BoardRow from "./BoardRow.svelte";
  import Tally from "./Tally.svelte";

  let { check }: { check: Check } = $props();
  const ROW_PX = 44;
  const AIMING_MS = 2000;
  const desk = useDesk();
  const { picture, hub } = desk;
  const attempt = new Attempt();
  let closing = $state(false);
  let held = $state.raw<Row[] | null>(null);
  let letGo: ReturnType<typeof setTimeout> | undefined;

  const title = $derived(titleOf(check, picture));
  const noun = $derived(CHECK_NAMES[check.kind].toLowerCase());
  const rows = $derived(rowsOf(check, picture));
  const unsafe = $derived(
    rows.filter((row) => row.inside || isOwed(row.standing)),
  );
  const close = () => hub.safety.closeCheck(check.id);
  const repeat = (zone: ZoneId) =>
    hub.safety.evacuate(zone, { text: check.text });

  /** An answer that moved the rows under the pointer could have the wrong member vouched for. */
  function holdStill() {
    held ??= rows;
    clearTimeout(letGo);
    letGo = setTimeout(() => (held = null), AIMING_MS);
  }
</script>

<header class="lines">
  <div class="row title">
    <IconButton
      icon={ArrowLeft}
      label="All checks"
      onclick={() => desk.showSafety("checks")}
    />
    <div class="lines grow">
      <h2 class="clip" {title}>{title}</h2>
      <span class="clip small dim" title={check.text}>
        {formatTimeOfDay(check.asked)} · {check.text}
      </span>
    </div>
  </div>
  <Tally {check} />
</header>
<VirtualList
  items={held ? keptInOrder(rows, held) : rows}
  onpointermove={holdStill}
  heightOf={() => ROW_PX}
  role="list"
  aria-label="Board"
>
  {#snippet row(member)}<BoardRow row={member} {check} />{/snippet}
</VirtualList>
<footer class="lines">
  <ProblemNote detail={attempt.problem?.message} />
  {#if check.closed}
    <p class="small dim">Closed at {formatTimeOfDay(check.closed)}</p>
  {:else}
    {@const { zone } = check}
    <div class="row">
      {#if zone}
        <button
          class="button danger"
          disabled={attempt.busy || check.inside.length === 0}
          onclick={() => attempt.run(() => repeat(zone))}
        >
          <Icon of={Siren} size={15} />Repeat signal
        </button>
      {/if}
      <button
        class="button grow"
        onclick={() =>
          unsafe.length > 0 ? (closing = true) : attempt.run(close)}
      >
        Close {noun}
      </button>
    </div>
  {/if}
</footer>

{#if closing}
  <Confirmation
    question="Close the {noun}?"
    consequence="Not accounted for: {listed(
      unsafe.map(({ callsign }) => callsign),
      8,
    ) || 'nobody'}. Once it is closed, nobody is chased for an answer."
    verb="Close anyway"
    act={close}
    onclose={() => (closing = false)}
  />
{/if}

<style>
  header,
  footer {
    flex: none;
    gap: 5px;
    padding: var(--space-2) var(--space-3);
  }

  header {
    border-bottom: 1px solid var(--line);
  }

  footer {
    border-top: 1px solid var(--line);
  }

  .title {
    gap: var(--space-1);
    margin-left: calc(-1 * var(--space-2));
    line-height: 1.25;
  }

  h2 {
    font-size: var(--text-m);
  }

  .button {
    padding: 0 var(--space-2);
  }
</style>
