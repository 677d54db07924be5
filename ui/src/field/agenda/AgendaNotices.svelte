<!-- A check-in that is asked of this member, and the invitations, requests and guests that await their answer. -->
<script lang="ts">
  import { LogIn } from "lucide";
  import { questionsOf, type Question } from "../../agenda/questions";
  import { useField } from "../field.svelte";
  import Delivery from "../safety/Delivery.svelte";
  import Notice from "../shell/Notice.svelte";
  import CheckInForm from "./CheckInForm.svelte";

  const { checkIns, errands, hub, picture } = useField();
  const answer = (question: Question, yes: boolean) => () =>
    errands.run(question.id, () => question.answer(yes));
</script>

{#each checkIns.asked as incident (incident)}
  <Notice
    tone="warn"
    icon={LogIn}
    title="Check in to {picture.incidentName(incident)}"
    ondismiss={() => checkIns.putOff(incident)}
  >
    {#snippet actions()}<CheckInForm {incident} />{/snippet}
  </Notice>
{/each}
{#each questionsOf(picture, hub) as question (question.id)}
  {@const standing = errands.standingOf(question.id)}
  <Notice tone="accent" title={question.title} lines={question.lines}>
    {#snippet actions()}
      {#if standing}
        <Delivery {standing} />
      {:else}
        <button class="button grow primary" onclick={answer(question, true)}>
          {question.yes}
        </button>
        <button class="button grow" onclick={answer(question, false)}>
          {question.no}
        </button>
      {/if}
    {/snippet}
  </Notice>
{/each}
