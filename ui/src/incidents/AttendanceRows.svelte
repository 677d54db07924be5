<!-- On the full card: how the member stands with each open incident, and checking them in or out. -->
<script lang="ts">
  import { Attempt } from "../api/attempt.svelte";
  import type { IncidentId, MemberView } from "../api/generated/api";
  import { firstClick } from "../controls/first-click";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { ATTENDANCES, attendanceInWords } from "./wording";

  let { member }: { member: MemberView } = $props();
  const { hub, picture, incidents } = useDesk();
  const attempt = new Attempt();

  function check(id: IncidentId, out: boolean) {
    const checking = { member: member.id };
    return attempt.run(() =>
      out
        ? hub.incidents.checkOut(id, checking)
        : hub.incidents.checkIn(id, checking),
    );
  }
</script>

{#each member.sensor ? [] : incidents.open as { id, name } (id)}
  {@const attendance = member.attendance[id]}
  {@const out =
    attendance?.state === "on_scene" || attendance?.state === "left"}
  <div class="row well">
    <span class="lines grow">
      <span class="clip">{name}</span>
      {#if attendance}
        <span class="small {ATTENDANCES[attendance.state].tone}">
          {attendanceInWords(attendance, picture.nowMs)}
        </span>
      {:else}
        <span class="small dim">Not checked in</span>
      {/if}
    </span>
    <button
      type="button"
      class="button"
      onclick={firstClick(() => check(id, out))}
    >
      Check {out ? "out" : "in"}
    </button>
  </div>
{/each}
<ProblemNote detail={attempt.problem?.message} />
