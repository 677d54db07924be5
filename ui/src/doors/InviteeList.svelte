<!-- Who has been invited to a talkgroup, and what came of it. -->
<script lang="ts">
  import { X } from "lucide";
  import { Attempt } from "../api/attempt.svelte";
  import type { Talkgroup } from "../api/generated/api";
  import type { Hub } from "../api/hub";
  import IconButton from "../controls/IconButton.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import type { Picture } from "../live/picture.svelte";

  interface Props {
    talkgroup: Talkgroup;
    hub: Hub;
    picture: Picture;
  }

  let { talkgroup, hub, picture }: Props = $props();
  const attempt = new Attempt();
  const STANDINGS = [
    { list: "invited", words: "Invited", tone: "accent" },
    { list: "declined", words: "Declined", tone: "warn" },
    { list: "admitted", words: "Admitted", tone: "good" },
  ] as const;
</script>

<ul aria-label="Invitations">
  {#each STANDINGS as { list, words, tone } (list)}
    {#each talkgroup[list] as member (member)}
      {@const callsign = picture.callsignOf(member)}
      <li class="row">
        <span class="grow clip">{callsign}</span>
        <span class="small {tone}">{words}</span>
        {#if list === "invited"}
          <IconButton
            icon={X}
            label="Withdraw the invitation of {callsign}"
            onclick={() =>
              attempt.run(() => hub.doors.uninvite(talkgroup.id, member))}
          />
        {:else if list === "admitted" && picture.me?.role !== "responder"}
          <IconButton
            icon={X}
            label="Take {callsign} out of the talkgroup"
            onclick={() =>
              attempt.run(() => hub.removeFromTalkgroup(talkgroup.id, member))}
          />
        {/if}
      </li>
    {/each}
  {/each}
</ul>
<ProblemNote detail={attempt.problem?.message} />

<style>
  ul {
    max-height: 200px;
    overflow-y: auto;
  }

  li {
    min-height: var(--control);
    border-bottom: 1px solid var(--line);
  }
</style>
