<!-- Asks whoever sits at this console to check in, when the console itself is near an incident. -->
<script lang="ts">
  import { LogIn } from "lucide";
  import AskedBand from "../alerts/AskedBand.svelte";
  import { Attempt } from "../api/attempt.svelte";
  import type { IncidentId } from "../api/generated/api";
  import { useDesk } from "../shell/desk.svelte";
  import { capitalised } from "../shell/wording";
  import { passwordRefusal } from "./refused-password";

  const { hub, picture, incidents } = useDesk();
  const attempt = new Attempt();
  const asked = $derived(
    picture.agenda.check_ins.find((id) => !incidents.putOff.includes(id)),
  );
  const needsPassword = $derived(picture.me?.passwords.includes("check_in"));
  const trouble = $derived(
    attempt.problem &&
      (passwordRefusal(attempt.problem) ?? attempt.problem.message),
  );
  let password = $state("");

  async function checkIn(event: SubmitEvent, id: IncidentId) {
    event.preventDefault();
    const checking = needsPassword ? { password } : {};
    password = "";
    await attempt.run(() => hub.incidents.checkIn(id, checking));
  }
</script>

{#if asked}
  {@const id = asked}
  <AskedBand
    icon={LogIn}
    title="Check in to {picture.incidentName(id)}"
    detail={capitalised(trouble ?? "this console is near it")}
  >
    <form class="row" onsubmit={(event) => checkIn(event, id)}>
      {#if needsPassword}
        <input
          class="input"
          type="password"
          required
          autocomplete="off"
          aria-label="Check-in password"
          placeholder="Check-in password"
          bind:value={password}
        />
      {/if}
      <button class="button" disabled={attempt.busy}>Check in</button>
      <button
        type="button"
        class="button"
        onclick={() => (incidents.putOff = [...incidents.putOff, id])}
      >
        Not now
      </button>
    </form>
  </AskedBand>
{/if}

<style>
  form {
    flex: none;
  }

  input {
    width: 170px;
    color: var(--text);
  }
</style>
