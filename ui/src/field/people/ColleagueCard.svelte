<!-- Somebody else's card, which gains and loses fields as the rules say. -->
<script lang="ts">
  import { untrack } from "svelte";
  import { Attempt } from "../../api/attempt.svelte";
  import type { MemberId, MemberView } from "../../api/generated/api";
  import CardNews from "../../cards/CardNews.svelte";
  import { OpenCard } from "../../cards/open-cards.svelte";
  import ProblemNote from "../../controls/ProblemNote.svelte";
  import { formatMoment } from "../../live/time";
  import { decimalDegrees } from "../../notation/degrees";
  import IdCard from "../card/IdCard.svelte";
  import { useField } from "../field.svelte";

  let props: { id: MemberId } = $props();
  const field = useField();
  const { hub, picture, cards } = field;
  const open = new OpenCard(untrack(() => props.id));
  const finding = new Attempt();
  let found = $state.raw<MemberView | null>(null);
  const { view } = $derived(open);
  const member = $derived(picture.members.get(open.member) ?? found);
  const isShown = $derived(Boolean(view));
  const located = $derived(view?.located);

  $effect(() => cards.open(open));
  // The stream names only mates, and a place that has just been disclosed is not in the card.
  $effect(() => {
    void located;
    if (isShown) untrack(() => finding.run(find));
  });

  async function find() {
    found = await hub.member(open.member);
  }
</script>

{#if view && member}
  {@const place = view.located && (member.position ?? found?.position)}
  <CardNews {open} {hub} {picture} />
  <IdCard {member} card={view.card} gained={open.change?.gained} />
  {#if place}
    <p class="small dim prose">
      At {decimalDegrees(place)}, at {formatMoment(place.time, picture.nowMs)}
    </p>
  {/if}
{:else if view === null}
  <ProblemNote detail="There is no such member, or none that you may see." />
{:else if field.online}
  <ProblemNote detail={finding.problem?.message} />
{:else}
  <p class="dim">
    A colleague's card is shown only while there is a connection.
  </p>
{/if}
