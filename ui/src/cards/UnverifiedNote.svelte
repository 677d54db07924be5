<!-- Says that a guest wrote their own card, until a dispatcher has checked it. -->
<script lang="ts">
  import type { MemberView } from "../api/generated/api";
  import { useDesk } from "../shell/desk.svelte";

  let { member }: { member: MemberView } = $props();
  const { hub, toasts } = useDesk();

  function verify() {
    const { id, callsign } = member;
    hub
      .changeMember(id, { verified: true })
      .catch((error) => toasts.failed(`${callsign} was not verified`, error));
  }
</script>

{#if member.unverified}
  <p class="well row small">
    <span class="badge">Unverified</span>
    <span class="grow dim">Written by the guest</span>
    <button
      type="button"
      class="link"
      title="You have checked who they are"
      onclick={verify}
    >
      Verify
    </button>
  </p>
{/if}
