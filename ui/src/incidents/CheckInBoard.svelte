<!-- Who is on scene and who is not, and the field into which a badge is scanned. -->
<script lang="ts">
  import type { IncidentId, MemberView } from "../api/generated/api";
  import { Problem } from "../api/problem";
  import Emblem from "../cards/Emblem.svelte";
  import Choices from "../controls/Choices.svelte";
  import FilterField from "../controls/FilterField.svelte";
  import { firstClick } from "../controls/first-click";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import VirtualList from "../controls/VirtualList.svelte";
  import { formatMoment } from "../live/time";
  import { useDesk } from "../shell/desk.svelte";
  import { boardOf } from "./board";
  import { identify } from "./scanning";
  import { ATTENDANCES, attendanceInWords } from "./wording";

  type Direction = "in" | "out";

  let { incident }: { incident: IncidentId } = $props();
  const { hub, picture, selection, steering } = useDesk();
  const HEADING_PX = 28;
  const MEMBER_PX = 43;
  let typed = $state("");
  let direction = $state<Direction>("in");
  let outcome = $state.raw<string | Problem | null>(null);
  /** A queue at the gate scans faster than a slow link answers, and the order matters. */
  let last = Promise.resolve();
  const rows = $derived(boardOf(incident, picture.roster, typed));

  function check(
    way: Direction,
    who: () => Promise<{ member: MemberView; badge: boolean }>,
  ) {
    last = last
      .then(async () => {
        const { member, badge } = await who();
        const checking = { member: member.id, badge };
        if (way === "in") await hub.incidents.checkIn(incident, checking);
        else await hub.incidents.checkOut(incident, checking);
        outcome = `${member.callsign} is checked ${way}`;
      })
      .catch((error) => void (outcome = Problem.of(error)));
  }

  function scan() {
    const text = typed.trim();
    typed = "";
    if (text) check(direction, () => identify(text, picture, hub));
  }

  function locate(member: MemberView) {
    selection.pick([member.id]);
    steering.revealPoint(picture.fixOf(member));
  }
</script>

{#snippet byHand(member: MemberView, way: Direction)}
  <button
    class="button small"
    aria-label="Check {member.callsign} {way}"
    onclick={firstClick(() =>
      check(way, async () => ({ member, badge: false })),
    )}
  >
    {way === "in" ? "In" : "Out"}
  </button>
{/snippet}

<div class="stack gate">
  <div class="row">
    <FilterField
      label="Badge or callsign"
      placeholder="Scan a badge, or type"
      bind:value={typed}
      onenter={scan}
    />
    <Choices
      label="A scan checks"
      value={direction}
      choices={[
        { value: "in", label: "In", tone: "good" },
        { value: "out", label: "Out", tone: "bad" },
      ] as const}
      onchoose={(way) => (direction = way)}
    />
  </div>
  {#if outcome instanceof Problem}
    <ProblemNote detail={outcome.message} />
  {:else if outcome}
    <p class="small good prose" role="status">{outcome}</p>
  {/if}
  {#if rows.length === 0}
    <p class="small dim">
      {typed ? "Enter looks for this badge." : "Nobody has checked in."}
    </p>
  {/if}
</div>
<VirtualList
  items={rows}
  heightOf={(row) => ("member" in row ? MEMBER_PX : HEADING_PX)}
  role="list"
  aria-label="Check-in board"
>
  {#snippet row(row)}
    {#if "member" in row}
      {@const { member, attendance } = row}
      {@const state = attendance?.state}
      <div class="list-row" role="listitem" data-testid="scene-{member.id}">
        <button class="row grow" onclick={() => locate(member)}>
          <Emblem discipline={member.discipline} size={22} />
          <span class="lines grow">
            <strong class="clip">{member.callsign}</strong>
            {#if attendance}
              <span class="clip small {ATTENDANCES[attendance.state].tone}">
                {state === "left"
                  ? `Left at ${formatMoment(attendance.since, picture.nowMs)}`
                  : attendanceInWords(attendance, picture.nowMs)}
              </span>
            {/if}
          </span>
        </button>
        {#if state !== "on_scene"}{@render byHand(member, "in")}{/if}
        {#if state === "on_scene" || state === "left"}
          {@render byHand(member, "out")}
        {/if}
      </div>
    {:else}
      <div class="caption heading" role="presentation">
        {row.heading} · {row.size}
      </div>
    {/if}
  {/snippet}
</VirtualList>

<style>
  .gate {
    --setting-row: 37px;

    gap: 6px;
    padding: 0 var(--space-3);
  }

  .list-row {
    --control: 26px;
  }

  .button {
    width: 44px;
  }

  .heading {
    padding: 10px var(--space-3) 0;
  }
</style>
