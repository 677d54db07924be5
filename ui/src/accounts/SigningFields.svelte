<!-- A callsign and a password, or the PIN that is asked for after them. -->
<script lang="ts">
  import type { Signing } from "./signing.svelte";

  interface Props {
    signing: Signing;
    /** The callsign is known, and only the password is asked for. */
    renewing?: boolean;
    required?: boolean;
  }

  let { signing = $bindable(), renewing, required = true }: Props = $props();
  const focus = (input: HTMLElement) => input.focus();
</script>

{#if signing.challenge}
  <label class="field">
    <span>
      PIN, sent to your phone that ends in {signing.challenge.phone_ends}
    </span>
    <input
      class="input figures"
      required
      inputmode="numeric"
      autocomplete="one-time-code"
      aria-invalid={signing.attempt.problem?.code === "wrong_pin"}
      bind:value={signing.pin}
      {@attach focus}
    />
  </label>
  <p class="row small dim">
    <span class="grow">It lasts five minutes.</span>
    <button type="button" class="link" onclick={() => signing.startAgain()}>
      Start again
    </button>
  </p>
{:else}
  {#if !renewing}
    <label class="field">
      <span>Callsign</span>
      <input
        class="input"
        {required}
        autocomplete="username"
        spellcheck="false"
        bind:value={signing.callsign}
        {@attach focus}
      />
    </label>
  {/if}
  <label class="field">
    <span>Password</span>
    <input
      class="input"
      type="password"
      {required}
      autocomplete="current-password"
      data-first
      bind:value={signing.password}
    />
  </label>
{/if}
