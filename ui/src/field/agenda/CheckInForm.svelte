<!-- The check-in password, if the member has one, and the button that sends it. -->
<script lang="ts">
  import type { IncidentId } from "../../api/generated/api";
  import ProblemNote from "../../controls/ProblemNote.svelte";
  import { useField } from "../field.svelte";
  import Delivery from "../safety/Delivery.svelte";

  let { incident }: { incident: IncidentId } = $props();
  const { checkIns, picture } = useField();
  const standing = $derived(checkIns.standingOf(incident));
  const needsPassword = $derived(picture.me?.passwords.includes("check_in"));
  let password = $state("");

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    void checkIns.checkIn(incident, needsPassword ? password : undefined);
    password = "";
  }
</script>

<div class="field grow">
  {#if standing}
    <Delivery {standing} />
  {:else}
    <form class="row" {onsubmit}>
      {#if needsPassword}
        <input
          class="input"
          type="password"
          required
          autocomplete="off"
          enterkeyhint="go"
          aria-label="Check-in password"
          placeholder="Check-in password"
          bind:value={password}
        />
      {/if}
      <button class="button primary" class:grow={!needsPassword}>
        Check in
      </button>
    </form>
    <ProblemNote detail={checkIns.problem} />
  {/if}
</div>
