<!-- Asks a welfare check or a roll call: now, on a timer, or both. -->
<script lang="ts">
  import { untrack } from "svelte";
  import { Attempt } from "../api/attempt.svelte";
  import type { Question, RuleId, Selector } from "../api/generated/api";
  import Dialog from "../controls/Dialog.svelte";
  import DurationField from "../controls/DurationField.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { ASKINGS, timerRule, type Asking } from "./asking";
  import { CHECK_NAMES } from "./board";
  import QuestionFields from "./QuestionFields.svelte";

  let {
    asking,
    who,
    onclose,
  }: { asking: Asking; who: Selector; onclose: () => void } = $props();
  const desk = useDesk();
  const { safety } = desk.hub;
  const attempt = new Attempt();
  let question: Question = $state(untrack(() => ({ who })));
  let repeats = $state(false);
  let everyS = $state(untrack(() => ASKINGS[asking].usualEveryS));
  /** Kept, so that trying again after a refusal does not make a second timer. */
  let timer: RuleId | null = $state(null);

  async function setTimer() {
    const rule = timerRule(asking, question, everyS);
    timer = (
      await (timer ? safety.changeRule(timer, rule) : safety.addRule(rule))
    ).id;
  }

  async function askNow() {
    if (repeats) await setTimer();
    const check = await (asking === "welfare"
      ? safety.checkWelfare(question)
      : safety.callTheRoll(question));
    desk.showSafety("checks", check.id);
    onclose();
  }

  async function askLater() {
    await setTimer();
    desk.showSafety("rules");
    onclose();
  }
</script>

<Dialog
  title={CHECK_NAMES[asking]}
  widthPx={580}
  problem={attempt.problem}
  precious={!!question.text}
  {onclose}
  onsubmit={() => attempt.run(askNow)}
>
  <QuestionFields
    {asking}
    bind:question
    blames={(field) => attempt.blames(field)}
  />
  <div class="row repeat">
    <label class="row">
      <input type="checkbox" disabled={timer !== null} bind:checked={repeats} />
      {repeats ? "Repeat every" : "Repeat"}
    </label>
    {#if repeats}
      <DurationField label="Interval" bind:seconds={everyS} />
      <span class="small dim">
        {timer
          ? "The timer is set, under Rules."
          : "Pause or end it under Rules."}
      </span>
    {/if}
  </div>
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    {#if repeats}
      <button
        type="button"
        class="button"
        disabled={attempt.busy}
        onclick={() => attempt.run(askLater)}
      >
        Only start the timer
      </button>
    {/if}
    <button class="button primary" data-first disabled={attempt.busy}>
      Ask now
    </button>
  {/snippet}
</Dialog>

<style>
  .repeat {
    min-height: var(--control);
  }
</style>
