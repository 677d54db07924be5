<!-- Who is signed in by password, until when, and the way to end that at once. -->
<script lang="ts">
  import { Attempt } from "../api/attempt.svelte";
  import type { MemberView } from "../api/generated/api";
  import { mayManage } from "../cards/disciplines";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { formatAge } from "../live/time";
  import { lastHeard } from "../remote/devices";
  import { useDesk } from "../shell/desk.svelte";

  let { members }: { members: MemberView[] } = $props();
  const { picture, accounts, term } = useDesk();
  const attempt = new Attempt();
  const signIns = $derived(
    members.flatMap((member) =>
      member.devices.flatMap((device) =>
        device.expires
          ? [{ member, device, endMs: Date.parse(device.expires) }]
          : [],
      ),
    ),
  );
  const mayEnd = ({ id, role }: MemberView) =>
    id === picture.meId ||
    (picture.me !== undefined && mayManage(picture.me.role, role));
</script>

{#if signIns.length > 0}
  <ul class="stack" aria-label="Sign-ins">
    {#each signIns as { member, device, endMs } (device.id)}
      <li class="row">
        <span class="lines grow">
          <span class="clip">{member.callsign}</span>
          <span class="small dim">
            <span class:good={device.online}>
              {lastHeard(device, picture.nowMs)}
            </span>
            · began {formatAge(picture.nowMs - Date.parse(device.enrolled))} ago ·
            ends in {formatAge(endMs - picture.nowMs)}
          </span>
        </span>
        {#if device.id === term.held?.id}
          <span class="chip">This console</span>
        {:else if mayEnd(member)}
          <button
            type="button"
            class="button danger"
            onclick={() => attempt.run(() => accounts.end(device.id))}
          >
            Revoke
          </button>
        {/if}
      </li>
    {/each}
  </ul>
{:else}
  <p class="small dim">Nothing is signed in by password.</p>
{/if}
<ProblemNote detail={attempt.problem?.message} />

<style>
  ul {
    --control: 28px;

    max-height: 240px;
    gap: var(--space-2);
    overflow-y: auto;
  }
</style>
