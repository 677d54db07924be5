<!-- The ways into one talkgroup: invitations, the delegates who may give them, and links for guests. -->
<script lang="ts">
  import { X } from "lucide";
  import QuestionNote from "../agenda/QuestionNote.svelte";
  import { guestsOf } from "../agenda/questions";
  import { Attempt } from "../api/attempt.svelte";
  import type { Joining, Talkgroup } from "../api/generated/api";
  import { Inquiry } from "../api/inquiry.svelte";
  import Dialog from "../controls/Dialog.svelte";
  import Icon from "../controls/Icon.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import Select from "../controls/Select.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import GuestLinks from "./GuestLinks.svelte";
  import InviteeList from "./InviteeList.svelte";
  import PickAndAct from "./PickAndAct.svelte";

  let { talkgroup, onclose }: { talkgroup: Talkgroup; onclose: () => void } =
    $props();
  const { hub, picture } = useDesk();
  const { id, name, members, delegates } = $derived(talkgroup);
  const joining = new Inquiry<Joining>();
  const opening = new Attempt();
  const revoking = new Attempt();
  let chosenHost = $state("");

  const commands = $derived(
    picture.me?.role === "admin" || picture.me?.role === "commander",
  );
  const people = $derived(picture.roster.filter(({ sensor }) => !sensor));
  const hosts = $derived(joining.answer?.hosts ?? []);
  const host = $derived(hosts.includes(chosenHost) ? chosenHost : hosts[0]);

  $effect(() => joining.keepAsking(() => hub.joining.standing()));
</script>

<Dialog title="Invite to {name}" widthPx={900} testid="door" {onclose}>
  {#each guestsOf(picture, hub) as question (question.id)}
    <QuestionNote {question} />
  {/each}
  <div class="columns">
    <div class="stack">
      <h3 class="caption">Members</h3>
      <PickAndAct
        label="Member to invite"
        verb="Invite"
        among={people.filter((member) => !members.includes(member.id))}
        act={(member) => hub.doors.invite(id, member)}
      />
      <InviteeList {talkgroup} {hub} {picture} />
      <h3 class="caption">Delegates</h3>
      <p class="small dim">
        A delegate invites members and admits guests from their phone. Taking
        that back voids their links and invitations.
        {commands ? "" : "A commander names them."}
      </p>
      {#if commands}
        <PickAndAct
          label="New delegate"
          verb="Delegate"
          among={people.filter(
            (member) =>
              member.role === "responder" && !delegates.includes(member.id),
          )}
          act={(member) => hub.doors.delegate(id, member)}
        />
      {/if}
      <ul class="chips" aria-label="Delegates">
        {#each delegates as member (member)}
          {@const callsign = picture.callsignOf(member)}
          <li>
            <button
              type="button"
              class="chip"
              aria-label="Take it back from {callsign}"
              disabled={!commands}
              onclick={() =>
                revoking.run(() => hub.doors.undelegate(id, member))}
            >
              <span class="clip">{callsign}</span>
              {#if commands}<Icon of={X} size={12} />{/if}
            </button>
          </li>
        {/each}
      </ul>
      <ProblemNote detail={revoking.problem?.message} />
    </div>
    <div class="stack">
      <h3 class="caption">Guests</h3>
      <p class="small dim">
        An outsider opens the link, fills in a short card, and waits to be
        admitted to this talkgroup.
      </p>
      {#if picture.joining.open}
        {#if hosts.length > 1}
          <div class="row">
            <span class="small dim">The hub's address for them</span>
            <Select
              label="Hub address"
              options={hosts.map((value) => ({ value, label: value }))}
              bind:value={() => host ?? "", (next) => (chosenHost = next)}
            />
          </div>
        {/if}
        <GuestLinks talkgroup={id} {host} {hub} {picture} />
      {:else}
        <div class="row well">
          <span class="grow small">
            A link needs the hub to be open to the local network.
          </span>
          <button
            type="button"
            class="button"
            onclick={() =>
              opening.run(() => hub.joining.change({ open: true }))}
          >
            Let phones join
          </button>
        </div>
        <ProblemNote detail={opening.problem?.message} />
      {/if}
    </div>
  </div>
</Dialog>

<style>
  .columns {
    display: grid;
    flex: none;
    min-height: 440px;
    align-items: start;
    gap: var(--space-5);
    grid-template-columns: 380px minmax(0, 1fr);
  }
</style>
