<!-- What a phone shows until it has joined: one button, or why there is none. -->
<script lang="ts">
  import ProblemNote from "../../controls/ProblemNote.svelte";
  import Later from "../shell/Later.svelte";
  import type { Door } from "./door.svelte";
  import { FAREWELLS } from "./farewell";
  import JoinForm from "./JoinForm.svelte";

  const SPENT = {
    title: "This code has been used, or has expired",
    text: "A code works once, within ten minutes. Ask the dispatcher for a new one.",
  };
  const UNINVITED = {
    title: "Scan a code to join",
    text: "Point the phone's camera at the code on the dispatcher's screen.",
  };
  const BADGE = {
    title: "This is a badge",
    text: "It opens its holder's card on a phone that has joined this hub. This one has not: ask the dispatcher for a code.",
  };

  let { door }: { door: Door } = $props();
  let link = $state("");
  let byPassword = $state(false);
  const { title, text } = $derived(
    door.spent
      ? SPENT
      : door.farewell
        ? FAREWELLS[door.farewell]
        : door.badge
          ? BADGE
          : UNINVITED,
  );
  const code = $derived(
    door.invitation && "guest" in door.invitation
      ? door.invitation.guest
      : null,
  );

  function paste(event: SubmitEvent) {
    event.preventDefault();
    door.paste(link);
  }
</script>

<main>
  <div class="stack">
    <img src="/icon.svg" alt="Cordon" />
    {#if code || (door.hasApplied && !door.invitation)}
      <Later module={import("../guest/GuestScreen.svelte")}>
        {#snippet children({ default: GuestScreen })}
          <GuestScreen {door} {code} />
        {/snippet}
      </Later>
    {:else if door.invitation}
      <JoinForm
        {door}
        asksCallsign={"code" in door.invitation && door.invitation.asksCallsign}
      />
    {:else if byPassword}
      <h1>Sign in</h1>
      {#await import("../accounts/PasswordForm.svelte") then { default: PasswordForm }}
        <PasswordForm ondone={(token) => door.enterWith(token)} />
      {:catch}
        <ProblemNote detail="The hub cannot be reached. Reload the page." />
      {/await}
      <button class="button" onclick={() => (byPassword = false)}>Back</button>
    {:else}
      <h1>{title}</h1>
      <p class="soft">{text}</p>
      {#if !door.hasJoined}
        <form class="row" onsubmit={paste}>
          <input
            class="input"
            aria-label="Join link"
            placeholder="Or paste a join link"
            autocomplete="off"
            autocapitalize="off"
            bind:value={link}
          />
          <button class="button" disabled={!link.trim()}>Open</button>
        </form>
        <ProblemNote detail={door.joining.problem?.message} />
        <button class="button" onclick={() => (byPassword = true)}>
          Sign in with a password
        </button>
      {/if}
    {/if}
    {#if door.hasJoined}
      <button
        class="button"
        class:primary={!door.invitation}
        disabled={door.joining.busy}
        onclick={() => door.carryOn()}
      >
        {door.farewell === "elsewhere" ? "Use this tab" : "Carry on as before"}
      </button>
    {/if}
  </div>
</main>

<style>
  main {
    display: grid;
    flex: 1;
    overflow: hidden auto;
    padding: var(--space-5);
  }

  div {
    gap: var(--space-4);
    margin-block: auto;
  }

  img {
    width: 56px;
    height: 56px;
  }

  div :global(h1) {
    font-size: var(--text-xl);
  }
</style>
