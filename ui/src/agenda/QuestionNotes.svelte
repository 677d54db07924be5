<!-- Over the map: what waits for this console's answer. A crowd of guests must not cover the map. -->
<script lang="ts">
  import { useDesk } from "../shell/desk.svelte";
  import QuestionNote from "./QuestionNote.svelte";
  import { questionsOf } from "./questions";

  const MOST_SHOWN = 2;
  const { picture, hub } = useDesk();
  const questions = $derived(questionsOf(picture, hub));
</script>

{#each questions.slice(0, MOST_SHOWN) as question, index (question.id)}
  <QuestionNote
    {question}
    more={index === MOST_SHOWN - 1 ? questions.length - MOST_SHOWN : 0}
  />
{/each}
