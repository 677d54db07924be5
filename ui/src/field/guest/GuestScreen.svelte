<!-- What a guest link opens: a short card to fill in, and then the wait. -->
<script lang="ts">
  import { untrack } from "svelte";
  import { Attempt } from "../../api/attempt.svelte";
  import ProblemNote from "../../controls/ProblemNote.svelte";
  import type { Door } from "../joining/door.svelte";
  import { dropInvitation } from "../joining/invitation";
  import { request } from "../link/requests";
  import { Application } from "./application.svelte";
  import { keptTicket } from "./ticket";

  let props: { door: Door; code: string | null } = $props();
  const { door, code } = untrack(() => ({ ...props }));
  const KNOCK_MS = 1500;
  const ASKED = [
    { key: "name", label: "Your name", autocomplete: "name" },
    { key: "agency", label: "Organisation", autocomplete: "organization" },
    { key: "phone", label: "Phone", autocomplete: "tel" },
    { key: "reason", label: "Why you are here", autocomplete: "off" },
  ] as const;
  const application = new Application(request, code ? null : keptTicket.read());
  const attempt = new Attempt();
  const knocking = new Attempt();
  const card = $state({ name: "", agency: "", phone: "", reason: "" });
  const { stage } = $derived(application);

  $effect(() => {
    if (stage.is !== "writing") dropInvitation();
    if (stage.is === "admitted") void door.enterWith(stage.ticket.token);
    if (stage.is !== "waiting") return;
    const knock = () => knocking.run(() => application.knock());
    const timer = setInterval(knock, KNOCK_MS);
    return () => clearInterval(timer);
  });

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    const optional = (text: string) => text.trim() || undefined;
    void attempt.run(() =>
      application.send({
        code: code ?? "",
        name: card.name.trim(),
        agency: optional(card.agency),
        phone: optional(card.phone),
        reason: optional(card.reason),
      }),
    );
  }
</script>

{#if stage.is === "writing"}
  <h1>Join as a guest</h1>
  <p class="soft">
    Say who you are. Once you are admitted, this page is a radio for one
    talkgroup, and dispatchers see where you are.
  </p>
  {#if door.hasJoined}
    <p class="warn">
      This phone has joined before. Being admitted drops that, and anything that
      it has not sent.
    </p>
  {/if}
  <form class="stack" {onsubmit}>
    {#each ASKED as { key, label, autocomplete } (key)}
      <label class="field">
        <span>{label}{key === "name" ? "" : " (optional)"}</span>
        <input
          class="input"
          required={key === "name"}
          inputmode={key === "phone" ? "tel" : "text"}
          {autocomplete}
          aria-invalid={attempt.blames(key)}
          bind:value={card[key]}
        />
      </label>
    {/each}
    <ProblemNote detail={attempt.problem?.message} />
    <button class="button primary" disabled={attempt.busy}>Ask to join</button>
  </form>
{:else if "ticket" in stage}
  <h1>Waiting to be admitted</h1>
  <p class="soft prose">
    You have asked to join <strong>{stage.ticket.talkgroup}</strong>. Keep this
    page open: it goes on by itself, and asks for the microphone and your
    position.
  </p>
  <p class="warn" role="status">
    {application.unreachable ? "The hub cannot be reached. Still trying…" : ""}
  </p>
{:else if stage.is === "spent"}
  <h1>This link has been used, or has expired</h1>
  <p class="soft">Ask whoever invited you for a new one.</p>
{:else}
  <h1>You were not admitted</h1>
  <p class="soft">
    The request was refused, or nobody answered it in time. Ask whoever invited
    you.
  </p>
{/if}
