<!-- The member's own passwords, and the way out of a sign-in. -->
<script lang="ts">
  import PasswordRow from "../../accounts/PasswordRow.svelte";
  import { AccountRoutes } from "../../accounts/routes";
  import { Term } from "../../accounts/term.svelte";
  import { Attempt } from "../../api/attempt.svelte";
  import type { MemberView } from "../../api/generated/api";
  import ProblemNote from "../../controls/ProblemNote.svelte";
  import { useField } from "../field.svelte";

  let { me }: { me: MemberView } = $props();
  const field = useField();
  const routes = new AccountRoutes(field);
  const term = new Term(routes);
  const leaving = new Attempt();
  let asking = $state(false);

  $effect(() => void (field.online && term.learn()));
</script>

<section class="stack" aria-label="Passwords">
  {#if me.role !== "guest"}
    <PasswordRow member={me} purpose="sign_in" {routes} guarded />
  {/if}
  <PasswordRow member={me} purpose="check_in" {routes} guarded />
  {#if asking}
    <p class="warn">Signed out, this phone cannot talk or send distress.</p>
    <ProblemNote detail={leaving.problem?.message} />
    <div class="row">
      <button class="button grow" onclick={() => (asking = false)}>Stay</button>
      <button
        class="button danger grow"
        onclick={() => leaving.run(() => routes.signOut())}
      >
        Sign out
      </button>
    </div>
  {:else if term.held}
    <button class="button" onclick={() => (asking = true)}>Sign out…</button>
  {/if}
</section>
