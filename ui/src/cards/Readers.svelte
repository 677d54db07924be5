<!-- Who has read the protected fields of a card, the latest first. -->
<script lang="ts">
  import type { CardRead, MemberId } from "../api/generated/api";
  import type { Hub } from "../api/hub";
  import { Inquiry } from "../api/inquiry.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { fieldsInWords, THROUGH } from "../disclosure/wording";
  import type { Picture } from "../live/picture.svelte";
  import { formatMoment } from "../live/time";

  interface Props {
    member: MemberId;
    hub: Hub;
    picture: Picture;
  }

  let { member, hub, picture }: Props = $props();
  const AGAIN_MS = 10_000;
  const reads = new Inquiry<CardRead[]>(AGAIN_MS);
  const id = $derived(member);

  $effect(() => {
    const whose = id;
    return reads.keepAsking(() => hub.cards.reads(whose));
  });
</script>

<ProblemNote detail={reads.problem?.message} />
{#if reads.answer?.length === 0}
  <p class="dim">Nobody has read more than the short card.</p>
{/if}
<ol aria-label="Who has read it">
  {#each reads.answer ?? [] as { time, callsign, fields, through, as }, index (index)}
    <li class="lines">
      <span class="row">
        <strong class="clip">{callsign ?? "A former member"}</strong>
        <span class="grow clip small dim">
          {THROUGH[through]}{as ? `, viewing as ${picture.callsignOf(as)}` : ""}
        </span>
        <time class="small dim figures" datetime={time}>
          {formatMoment(time, picture.nowMs)}
        </time>
      </span>
      <span class="small prose">
        {fieldsInWords(fields, picture.ownFields)}
      </span>
    </li>
  {/each}
</ol>

<style>
  li {
    padding: 6px 0;
    border-bottom: 1px solid var(--line);
  }
</style>
