<!-- One of a member's two passwords: whether it is set, and the way to set or remove it. -->
<script lang="ts">
  import { Attempt } from "../api/attempt.svelte";
  import type { MemberView, PasswordPurpose } from "../api/generated/api";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import type { AccountRoutes } from "./routes";

  interface Props {
    member: MemberView;
    purpose: PasswordPurpose;
    routes: AccountRoutes;
    /** The one that is set must be given first. */
    guarded: boolean;
  }

  let { member, purpose, routes, guarded }: Props = $props();
  const PURPOSES = {
    sign_in: {
      name: "Sign-in password",
      use: "With the callsign, it signs in a console or a phone.",
      advice: "At least 8 characters. Other sign-ins with the old one end.",
    },
    check_in: {
      name: "Check-in password",
      use: "The phone asks for it on nearing an incident.",
      advice: "At least 4 characters.",
    },
  };
  const { name, use, advice } = $derived(PURPOSES[purpose]);
  const isSet = $derived(member.passwords?.includes(purpose) ?? false);
  const attempt = new Attempt();
  let draft = $state<{
    current: string;
    password: string;
    again: string;
  } | null>(null);
  let saved = $state(false);

  function open() {
    draft = { current: "", password: "", again: "" };
    saved = false;
    attempt.problem = null;
  }

  async function change(removing: boolean) {
    if (!draft) return;
    const { password, again } = draft;
    const current = draft.current || undefined;
    const done = await attempt.run(async () => {
      if (removing)
        return routes.removePassword(member.id, purpose, { current });
      if (password !== again) throw new Error("The two new passwords differ.");
      return routes.setPassword(member.id, purpose, { password, current });
    });
    if (done) [draft, saved] = [null, !removing];
  }

  /** It may stand inside a dialog's form, which cannot hold another. */
  function onkeydown(event: KeyboardEvent) {
    if (event.key !== "Enter") return;
    event.preventDefault();
    void change(false);
  }
</script>

{#snippet entry(
  label: string,
  part: "current" | "password" | "again",
  first: boolean,
)}
  {#if draft}
    <label class="field">
      <span>{label}</span>
      <input
        class="input"
        type="password"
        autocomplete={part === "current" ? "current-password" : "new-password"}
        bind:value={draft[part]}
        {onkeydown}
        {@attach (input) => void (first && input.focus())}
      />
    </label>
  {/if}
{/snippet}

<div class="stack" role="group" aria-label={name}>
  <div class="row">
    <span class="lines grow">
      <span>
        {name} ·
        <span class={isSet ? "good" : "dim"} role="status">
          {isSet ? (saved ? "saved" : "set") : "not set"}
        </span>
      </span>
      <span class="small dim">{draft ? advice : use}</span>
    </span>
    {#if !draft}
      <button type="button" class="button" onclick={open}>
        {isSet ? "Change" : "Set"}
      </button>
    {/if}
  </div>
  {#if draft}
    {#if guarded && isSet}{@render entry(
        "Current password",
        "current",
        true,
      )}{/if}
    {@render entry("New password", "password", !(guarded && isSet))}
    {@render entry("The same again", "again", false)}
    <ProblemNote
      detail={attempt.problem?.message
        .replace(/^current: /, "")
        .replace(/^password: /, "It ")}
    />
    <div class="row">
      {#if isSet}
        <button
          type="button"
          class="button danger"
          disabled={attempt.busy}
          onclick={() => change(true)}
        >
          Remove
        </button>
      {/if}
      <span class="grow"></span>
      <button type="button" class="button" onclick={() => (draft = null)}>
        Cancel
      </button>
      <button
        type="button"
        class="button primary"
        disabled={attempt.busy}
        onclick={() => change(false)}
      >
        Save
      </button>
    </div>
  {/if}
</div>

<style>
  .stack {
    gap: var(--space-2);
  }
</style>
