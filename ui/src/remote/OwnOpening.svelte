<!-- Tells whoever sits here that a dispatcher has asked for their microphone or camera. -->
<script lang="ts">
  import { Ear } from "lucide";
  import AskedBand from "../alerts/AskedBand.svelte";
  import { Attempt } from "../api/attempt.svelte";
  import type { MemberView } from "../api/generated/api";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { REMOTES, secondsLeft } from "./openings";

  let { me }: { me: MemberView } = $props();
  const { picture, hub } = useDesk();
  const attempt = new Attempt();
</script>

{#each REMOTES as what (what)}
  {@const opening = me.remote[what]}
  {#if opening}
    <AskedBand
      icon={Ear}
      title="{picture.members.get(opening.by)?.callsign ??
        'A dispatcher'} has asked for your {what}"
      detail="{secondsLeft(
        opening,
        picture.nowMs,
      )} s left. This console sends nothing, but your other devices may."
    >
      <ProblemNote detail={attempt.problem?.message} />
      <button
        class="button"
        onclick={() => attempt.run(() => hub.safety.closeRemote(me.id))}
      >
        Stop
      </button>
    </AskedBand>
  {/if}
{/each}
