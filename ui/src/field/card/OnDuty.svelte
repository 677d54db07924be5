<!-- Whether the member is free, and whether they are checked in to each open incident. -->
<script lang="ts">
  import { Attempt } from "../../api/attempt.svelte";
  import type { MemberView } from "../../api/generated/api";
  import { AVAILABILITIES, fieldText } from "../../cards/fields";
  import ProblemNote from "../../controls/ProblemNote.svelte";
  import { ATTENDANCES, attendanceInWords } from "../../incidents/wording";
  import { capitalised } from "../../shell/wording";
  import CheckInForm from "../agenda/CheckInForm.svelte";
  import { useField } from "../field.svelte";
  import Delivery from "../safety/Delivery.svelte";

  let { me }: { me: MemberView } = $props();
  const { checkIns, hub, picture } = useField();
  const attempt = new Attempt();
  const present = $derived(fieldText(me.card, "availability") || "available");
</script>

<section class="stack" aria-label="On duty">
  {#if me.role !== "guest"}
    <div class="row" role="group" aria-label="Availability">
      {#each AVAILABILITIES as availability (availability)}
        <button
          class="button grow small"
          aria-pressed={availability === present.toLowerCase()}
          onclick={() =>
            attempt.run(() => hub.cards.setAvailability(availability))}
        >
          {capitalised(availability)}
        </button>
      {/each}
    </div>
    <ProblemNote detail={attempt.problem?.message} />
  {/if}
  {#each picture.agenda.incidents as { id, name, severity } (id)}
    {@const attendance = me.attendance[id]}
    {@const standing = checkIns.standingOf(id)}
    <div class="lines prose">
      <strong>{name} <span class="dim">· severity {severity}</span></strong>
      {#if attendance}
        <span class="small {ATTENDANCES[attendance.state].tone}">
          {attendanceInWords(attendance, picture.nowMs)}
        </span>
      {/if}
    </div>
    {#if attendance?.state !== "on_scene" && attendance?.state !== "left"}
      {#if !checkIns.asked.includes(id)}<CheckInForm incident={id} />{/if}
    {:else if standing}
      <Delivery {standing} />
    {:else}
      <button class="button" onclick={() => checkIns.checkOut(id)}>
        Check out
      </button>
    {/if}
  {/each}
</section>

<style>
  section:not(:has(:global(*))) {
    display: none;
  }

  .small.button {
    padding: 0;
  }
</style>
