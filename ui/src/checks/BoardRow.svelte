<!-- One member on the board, and the ways to account for them. -->
<script lang="ts">
  import { Ear, LocateFixed, Mic } from "lucide";
  import type { Check } from "../api/generated/api";
  import { firstClick } from "../controls/first-click";
  import IconButton from "../controls/IconButton.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { isOwed, standingInWords, STANDINGS, type Row } from "./board";

  let { row, check }: { row: Row; check: Check } = $props();
  const { picture, hub, selection, steering, toasts } = useDesk();
  const member = $derived(picture.members.get(row.id));
  const words = $derived(standingInWords(row, check, picture));

  function heard() {
    const { id, callsign } = row;
    hub.safety
      .answerCheck(check.id, { ok: true, member: id })
      .catch((error) =>
        toasts.failed(`The answer of ${callsign} was not recorded`, error),
      );
  }
</script>

<div
  class="list-row"
  role="listitem"
  aria-current={selection.ids.has(row.id)}
  data-testid="board-{row.id}"
>
  <span class="lines grow">
    <span class="row">
      <strong class="clip">{row.callsign}</strong>
      {#if row.inside && !check.closed}<span class="badge">Inside</span>{/if}
    </span>
    <span
      class="clip small figures {STANDINGS[row.standing].tone}"
      title={words}
    >
      {words}
    </span>
  </span>
  {#if member}
    {#if !check.closed && isOwed(row.standing)}
      <IconButton
        icon={Ear}
        label="Heard on the radio"
        onclick={firstClick(heard)}
      />
    {/if}
    <IconButton
      icon={LocateFixed}
      label="Locate"
      disabled={!member.position}
      onclick={() => steering.revealPoint(picture.fixOf(member))}
    />
    <IconButton
      icon={Mic}
      label="Select to talk"
      onclick={() => selection.pick([row.id])}
    />
  {/if}
</div>

<style>
  .list-row {
    gap: 0;
    padding-right: 6px;
  }

  .badge {
    padding-block: 0;
    background: var(--bad-wash);
    color: var(--bad);
  }
</style>
