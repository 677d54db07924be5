<!-- A selector as a sentence, and whom the hub says that it picks now. -->
<script lang="ts">
  import type { MemberId, Selector } from "../api/generated/api";
  import { Inquiry } from "../api/inquiry.svelte";
  import Emblem from "../cards/Emblem.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { lookUp } from "../live/by-id";
  import { byCallsign } from "../live/order";
  import { useDesk } from "../shell/desk.svelte";
  import { count } from "../shell/wording";
  import { hasBlank, hasWithheld, needsSubject } from "./conditions";
  import { sentence } from "./sentence";

  interface Props {
    who: Selector;
    /** In a rule, the member who is tried as the one who sets it off. */
    subject?: MemberId;
    called?: string;
    mostNamed?: number;
  }

  let { who, subject, called, mostNamed = 60 }: Props = $props();
  const { hub, picture } = useDesk();
  const inquiry = new Inquiry<MemberId[]>();
  const question = $derived(JSON.stringify(who));
  const measures = $derived(needsSubject(who));
  const members = $derived(
    lookUp(picture.members, inquiry.answer ?? []).sort(byCallsign),
  );

  $effect(() => {
    const asked: Selector = JSON.parse(question);
    const from = measures ? subject : undefined;
    if (hasBlank(asked) || hasWithheld(asked) || (measures && !from)) return;
    return inquiry.keepAsking(() => hub.selection(asked, from));
  });
</script>

<section
  class="well stack"
  aria-label="Who matches"
  aria-busy={inquiry.outdated}
  data-testid="matches"
>
  <p class="prose">{sentence(who, picture, called)}.</p>
  {#if hasBlank(who)}
    <p class="small dim">Fill in the empty value to see who matches.</p>
  {:else if hasWithheld(who)}
    <p class="small dim">
      It asks about a field that you may not see. Leave it as it is, or remove
      that condition to change it.
    </p>
  {:else if measures && !subject}
    <p class="small dim">It depends on {called ?? "who sets the rule off"}.</p>
  {:else if inquiry.problem}
    <ProblemNote detail={inquiry.problem.message} />
  {:else if inquiry.answer}
    <strong
      class={["small", members.length > 0 ? "accent" : "warn"]}
      role="status"
    >
      {members.length > 0 ? count(members.length, "member") : "Nobody"}
      {members.length > 1 ? "match" : "matches"} now{measures && subject
        ? `, if that is ${picture.callsignOf(subject)}`
        : ""}
    </strong>
    <ul class="chips">
      {#each members.slice(0, mostNamed) as { id, callsign, discipline } (id)}
        <li class="chip">
          <Emblem {discipline} size={14} />
          <span class="clip">
            {callsign}{id === picture.meId ? " (you)" : ""}
          </span>
        </li>
      {/each}
      {#if members.length > mostNamed}
        <li class="chip dim">and {members.length - mostNamed} more</li>
      {/if}
    </ul>
  {/if}
</section>

<style>
  section {
    gap: 6px;
  }

  ul {
    max-height: 96px;
    overflow-y: auto;
  }

  [aria-busy="true"] :is(ul, strong) {
    opacity: 0.55;
  }
</style>
