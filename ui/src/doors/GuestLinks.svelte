<!-- Makes a link by which an outsider asks to join one talkgroup, and lists those that stand. -->
<script lang="ts">
  import { Mail, MessageSquareText, QrCode as QrIcon, X } from "lucide";
  import { Attempt } from "../api/attempt.svelte";
  import type {
    Couriers,
    GuestLink,
    NewGuestLink,
    TalkgroupId,
  } from "../api/generated/api";
  import type { Hub } from "../api/hub";
  import { Inquiry } from "../api/inquiry.svelte";
  import { Problem } from "../api/problem";
  import CopyField from "../controls/CopyField.svelte";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import Select from "../controls/Select.svelte";
  import QrCode from "../joining/QrCode.svelte";
  import type { Picture } from "../live/picture.svelte";
  import { formatMoment } from "../live/time";
  import { count } from "../shell/wording";

  interface Props {
    talkgroup: TalkgroupId;
    /** The hub's address on the guest's network, where there is a choice. */
    host?: string;
    hub: Hub;
    picture: Picture;
  }

  let { talkgroup, host, hub, picture }: Props = $props();
  const LIVES = [
    { value: "900", label: "For 15 minutes" },
    { value: "3600", label: "For 1 hour" },
    { value: "43200", label: "For 12 hours" },
    { value: "604800", label: "For 7 days" },
  ];
  const USES = [1, 5, 20, 100].map((uses) => ({
    value: String(uses),
    label: count(uses, "guest"),
  }));
  const WAYS = [
    { courier: "email", to: "email", label: "E-mail", icon: Mail },
    { courier: "sms", to: "phone", label: "SMS", icon: MessageSquareText },
  ] as const;
  const attempt = new Attempt();
  const standing = new Inquiry<[GuestLink[], Couriers]>();
  let life = $state("3600");
  let uses = $state("1");
  let address = $state("");
  let made = $state.raw<NewGuestLink | null>(null);
  let sentTo = $state<string | null>(null);
  let changes = $state(0);

  const links = $derived(
    (standing.answer?.[0] ?? []).filter((link) => link.talkgroup === talkgroup),
  );
  const ways = $derived(
    WAYS.filter(({ courier }) => standing.answer?.[1][courier]),
  );
  const spent = $derived(
    standing.answer &&
      !standing.outdated &&
      !links.some(({ id }) => id === made?.id),
  );

  $effect(() => {
    void changes;
    return standing.keepAsking(() =>
      Promise.all([hub.doors.links(), hub.doors.couriers()]),
    );
  });

  async function make(to?: "email" | "phone") {
    const recipient = address.trim();
    if (to && !recipient) throw new Problem("Type where to send the link.");
    made = await hub.doors.makeLink({
      talkgroup,
      host,
      expires_in_s: Number(life),
      uses: Number(uses),
      ...(to && { [to]: recipient }),
    });
    sentTo = to ? recipient : null;
    if (to) address = "";
    changes++;
  }

  /** The code takes its size a frame after it is put on the page. */
  function bringIntoSight(code: Element) {
    requestAnimationFrame(() => code.scrollIntoView({ block: "nearest" }));
  }

  async function withdraw(id: string) {
    await hub.doors.withdrawLink(id);
    if (made?.id === id) made = null;
    changes++;
  }
</script>

<div class="row wrap">
  <Select label="Link lasts" options={LIVES} bind:value={life} />
  <Select label="Link admits" options={USES} bind:value={uses} />
  <button type="button" class="button" onclick={() => attempt.run(make)}>
    <Icon of={QrIcon} size={15} />Show a code
  </button>
</div>
{#if ways.length > 0}
  <div class="row wrap">
    <input
      class="input address"
      aria-label="Send to"
      placeholder={ways
        .map(({ to }) => (to === "email" ? "name@example.org" : "+358…"))
        .join(" or ")}
      autocomplete="off"
      autocapitalize="off"
      bind:value={address}
    />
    {#each ways as { to, label, icon } (to)}
      <button
        type="button"
        class="button"
        disabled={attempt.busy}
        onclick={() => attempt.run(() => make(to))}
      >
        <Icon of={icon} size={15} />{label}
      </button>
    {/each}
  </div>
{:else if standing.answer}
  <p class="small dim">This hub is not set up to send e-mail or SMS.</p>
{/if}
<ProblemNote detail={(attempt.problem ?? standing.problem)?.message} />
{#if made && sentTo}
  <p class="good prose" role="status">The link was sent to {sentTo}.</p>
{:else if made && spent}
  <p class="dim" role="status">That code has been used, or has run out.</p>
{:else if made}
  {#key made.id}
    <div class="code" {@attach bringIntoSight}>
      <QrCode text={made.link} label="QR code for a guest" mostPx={250} />
    </div>
    <CopyField label="Guest link" value={made.link} />
  {/key}
{/if}
<ul aria-label="Guest links">
  {#each links as { id, by, expires, uses_left } (id)}
    <li class="row small">
      <span class="grow clip">
        For {count(uses_left, "guest")}, until
        {formatMoment(expires, picture.nowMs)}
        <span class="dim">· by {picture.callsignOf(by)}</span>
      </span>
      <IconButton
        icon={X}
        label="Withdraw this link"
        onclick={() => attempt.run(() => withdraw(id))}
      />
    </li>
  {/each}
</ul>

<style>
  .address {
    flex: 1 1 180px;
    width: auto;
  }

  .code {
    align-self: center;
  }

  li {
    min-height: var(--control);
    border-top: 1px solid var(--line);
  }
</style>
