<!-- The member's own ID card, to show at a cordon, and around it how they and this phone stand. -->
<script lang="ts">
  import type { MemberView } from "../../api/generated/api";
  import Later from "../shell/Later.svelte";
  import IdCard from "./IdCard.svelte";
  import OnDuty from "./OnDuty.svelte";
  import PhoneFacts from "./PhoneFacts.svelte";

  let { me }: { me: MemberView } = $props();
  let privacy = $state(false);
  let account = $state(false);
</script>

<div class="page panels">
  <OnDuty {me} />
  <IdCard member={me} card={me.card} />
  {#if privacy}
    <section class="stack" aria-label="Who sees my card">
      <Later module={import("./Privacy.svelte")}>
        {#snippet children({ default: Privacy })}
          <Privacy member={me.id} />
        {/snippet}
      </Later>
    </section>
  {:else}
    <button class="button" onclick={() => (privacy = true)}>
      Who sees my card
    </button>
  {/if}
  <PhoneFacts />
  {#if account}
    <Later module={import("../accounts/OwnPasswords.svelte")}>
      {#snippet children({ default: OwnPasswords })}
        <OwnPasswords {me} />
      {/snippet}
    </Later>
  {:else}
    <button class="button" onclick={() => (account = true)}>
      Passwords and sign-in
    </button>
  {/if}
</div>
