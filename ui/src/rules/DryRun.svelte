<!-- What the rule would do, as the hub works it out. Nothing is sent. -->
<script lang="ts">
  import type {
    DryRun,
    MemberId,
    Rehearsal,
    RuleId,
    RuleTerms,
  } from "../api/generated/api";
  import { Inquiry } from "../api/inquiry.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import Select from "../controls/Select.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { effectInWords, namesInWords, ruleInWords } from "./sentence";
  import { hasSubject, lacking } from "./terms";

  let {
    rule,
    replaces,
    subject = $bindable(),
  }: { rule: RuleTerms; replaces: RuleId | null; subject: MemberId } = $props();
  const { hub, picture } = useDesk();
  const inquiry = new Inquiry<DryRun>();
  const lack = $derived(lacking(rule));
  const question = $derived(
    JSON.stringify({
      rule,
      replaces: replaces ?? undefined,
      subject: hasSubject(rule.when) ? subject : undefined,
    } satisfies Rehearsal),
  );

  $effect(() => {
    const rehearsal: Rehearsal = JSON.parse(question);
    if (!lack) return inquiry.keepAsking(() => hub.safety.dryRun(rehearsal));
  });
</script>

<section
  class="stack"
  aria-label="Dry run"
  aria-busy={!lack && inquiry.outdated}
>
  <h3 class="caption">Dry run · nothing is sent</h3>
  <p class="prose">{ruleInWords(rule, picture)}</p>
  {#if hasSubject(rule.when)}
    <div class="field">
      <span>If it is set off by</span>
      <Select
        label="If it is set off by"
        options={picture.roster.map(({ id, callsign }) => ({
          value: id,
          label: callsign,
        }))}
        bind:value={subject}
      />
    </div>
  {/if}
  {#if lack}
    <p class="small warn">{lack}</p>
  {:else if inquiry.problem}
    <ProblemNote detail={inquiry.problem.reason} />
  {:else if inquiry.answer}
    {@const { effects, fires_now } = inquiry.answer}
    {#if fires_now.length > 0 && !rule.paused}
      <p class="well small warn prose now" role="status">
        On saving, {namesInWords(fires_now, picture)} would set it off at once.
      </p>
    {/if}
    <ul class="stack">
      {#each effects as effect, index (index)}
        {@const { what, whom } = effectInWords(effect, picture)}
        <li class="well lines small prose">
          <strong>{what}</strong><span class="dim">{whom}</span>
        </li>
      {:else}
        <li class="small dim">
          Nothing would happen: {rule.who
            ? "they cannot set it off, or "
            : ""}there is nobody for it to act on.
        </li>
      {/each}
    </ul>
  {/if}
</section>

<style>
  section,
  ul {
    gap: var(--space-2);
  }

  .now {
    background: var(--warn-wash);
  }

  [aria-busy="true"] ul {
    opacity: 0.55;
  }
</style>
