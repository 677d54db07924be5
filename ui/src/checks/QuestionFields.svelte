<!-- Who is asked, in what words, and how long they have. -->
<script lang="ts">
  import type { Question } from "../api/generated/api";
  import OptionalNumber from "../controls/OptionalNumber.svelte";
  import AudienceField from "../selectors/AudienceField.svelte";
  import type { Trial } from "../selectors/scope";
  import { useDesk } from "../shell/desk.svelte";
  import { ASKINGS, type Asking } from "./asking";

  interface Props {
    asking: Asking;
    question: Question;
    otherwise?: string;
    trial?: Trial;
    blames: (field: string) => boolean;
  }

  let {
    asking,
    question = $bindable(),
    otherwise,
    trial,
    blames,
  }: Props = $props();
  const { picture } = useDesk();
</script>

<AudienceField
  label="Ask"
  who={question.who}
  {otherwise}
  {trial}
  onchange={(who) => (question.who = who)}
/>
<div class="row">
  <label class="field grow">
    <span>Question</span>
    <input
      class="input"
      placeholder={ASKINGS[asking].text}
      aria-invalid={blames("text")}
      bind:value={
        () => question.text ?? "", (text) => (question.text = text || undefined)
      }
    />
  </label>
  <OptionalNumber
    label="Time to answer"
    unit="s"
    whole
    placeholder={String(picture.safety?.answer_s ?? "")}
    invalid={blames("answer_s")}
    bind:value={question.answer_s}
  />
</div>
<p class="small dim">
  {ASKINGS[asking].silence} Dispatchers are asked only if they are named.
</p>
