<!-- For a delegate: inviting members and guests to one talkgroup. -->
<script lang="ts">
  import { Attempt } from "../../api/attempt.svelte";
  import type { Door, MemberView } from "../../api/generated/api";
  import ProblemNote from "../../controls/ProblemNote.svelte";
  import GuestLinks from "../../doors/GuestLinks.svelte";
  import InviteeList from "../../doors/InviteeList.svelte";
  import { useField } from "../field.svelte";
  import PeopleSearch from "./PeopleSearch.svelte";

  let { door }: { door: Door } = $props();
  const { hub, picture, strangers } = useField();
  const attempt = new Attempt();
  const talkgroup = $derived(picture.talkgroups.get(door.talkgroup));
  let text = $state("");
  let invited = $state<string | null>(null);

  $effect(() => {
    if (!talkgroup) return;
    for (const list of ["invited", "declined", "admitted"] as const)
      for (const id of talkgroup[list]) void strangers.meet(id);
  });

  async function invite({ id, callsign }: MemberView) {
    invited = null;
    await hub.doors.invite(door.talkgroup, id);
    invited = callsign;
    text = "";
  }
</script>

<section class="stack" aria-label="Members">
  <h2 class="prose">Invite to {door.name}</h2>
  <PeopleSearch
    label="Member to invite"
    verb="Invite"
    bind:text
    onpick={(member) => attempt.run(() => invite(member))}
  />
  <ProblemNote detail={attempt.problem?.message} />
  {#if talkgroup}
    <InviteeList {talkgroup} {hub} {picture} />
  {:else if invited}
    <p class="good prose" role="status">{invited} is invited.</p>
  {/if}
</section>
<section class="stack" aria-label="Guests">
  <h2>A guest from outside</h2>
  <GuestLinks talkgroup={door.talkgroup} {hub} {picture} />
</section>
