<!-- The directory, a colleague's card, or a talkgroup to which this member may invite. -->
<script lang="ts">
  import { ChevronLeft, UserPlus } from "lucide";
  import type { TalkgroupId } from "../../api/generated/api";
  import { FOREIGN_BADGE } from "../../badges/link";
  import Icon from "../../controls/Icon.svelte";
  import ProblemNote from "../../controls/ProblemNote.svelte";
  import { useField } from "../field.svelte";
  import ColleagueCard from "./ColleagueCard.svelte";
  import DoorPage from "./DoorPage.svelte";
  import PeopleSearch from "./PeopleSearch.svelte";

  const field = useField();
  const { picture } = field;
  let text = $state("");
  let doorId = $state<TalkgroupId | null>(null);
  const door = $derived(
    picture.agenda.doors.find(({ talkgroup }) => talkgroup === doorId),
  );

  function back() {
    if (field.colleague) field.colleague = null;
    else doorId = null;
  }
</script>

<div class="page panels">
  {#if field.colleague || door}
    <button class="row accent back" onclick={back}>
      <Icon of={ChevronLeft} size={20} />People
    </button>
  {/if}
  {#if field.colleague}
    {@const { member, hub } = field.colleague}
    {#if hub === picture.hubId}
      {#key member}<ColleagueCard id={member} />{/key}
    {:else}
      <ProblemNote detail={FOREIGN_BADGE} />
    {/if}
  {:else if door}
    <DoorPage {door} />
  {:else}
    {#each picture.agenda.doors as { talkgroup, name } (talkgroup)}
      <button class="button" onclick={() => (doorId = talkgroup)}>
        <Icon of={UserPlus} size={18} /><span class="clip">
          Invite to {name}
        </span>
      </button>
    {/each}
    <PeopleSearch
      label="Name, skill or agency"
      bind:text
      onpick={({ id }) =>
        (field.colleague = { member: id, hub: picture.hubId })}
    />
  {/if}
</div>

<style>
  .back {
    flex: none;
    height: 44px;
    align-self: flex-start;
    gap: 2px;
    margin-bottom: -8px;
    padding-right: var(--space-4);
  }
</style>
