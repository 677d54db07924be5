<!-- One invitation, request or waiting guest, and its two answers. -->
<script lang="ts">
  import { CircleQuestionMark } from "lucide";
  import { Attempt } from "../api/attempt.svelte";
  import Callout from "../controls/Callout.svelte";
  import { firstClick } from "../controls/first-click";
  import { capitalised } from "../shell/wording";
  import type { Question } from "./questions";

  let { question, more = 0 }: { question: Question; more?: number } = $props();
  const attempt = new Attempt();
  const details = $derived([
    ...question.lines,
    ...(attempt.problem ? [capitalised(attempt.problem.message)] : []),
    ...(more > 0 ? [`${more} more after this`] : []),
  ]);
  // The next question takes this one's place, and must not get the second half of a double click.
  const answer = (yes: boolean) =>
    firstClick(() => attempt.run(() => question.answer(yes)));
</script>

<Callout
  icon={CircleQuestionMark}
  tone={attempt.problem ? "bad" : "accent"}
  title={question.title}
  {details}
>
  <button type="button" class="button primary" onclick={answer(true)}>
    {question.yes}
  </button>
  <button type="button" class="button" onclick={answer(false)}>
    {question.no}
  </button>
</Callout>
