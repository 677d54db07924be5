<!-- Tells whoever sits here that a dispatcher has asked for their microphone or camera. -->
<script lang="ts">
  import { Ear } from "lucide";
  import { Attempt } from "../api/attempt.svelte";
  import type { MemberView } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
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
    <div class="row" role="alert">
      <Icon of={Ear} size={18} />
      <strong class="clip">
        {picture.members.get(opening.by)?.callsign ?? "A dispatcher"} has asked for
        your {what}
      </strong>
      <span class="grow clip" aria-live="off">
        {secondsLeft(opening, picture.nowMs)} s left. This console sends nothing,
        but your other devices may.
      </span>
      <ProblemNote detail={attempt.problem?.message} />
      <button
        class="button"
        onclick={() => attempt.run(() => hub.safety.closeRemote(me.id))}
      >
        Stop
      </button>
    </div>
  {/if}
{/each}

<style>
  div {
    --control: 28px;

    min-height: 40px;
    padding: 0 14px;
    background: var(--warn);
    color: var(--ink);
  }

  button {
    color: var(--text);
  }
</style>
