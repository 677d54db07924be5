<!-- The join screen: the switch, who joins with which app, their code, and what their phone will ask. -->
<script lang="ts">
  import { onDestroy, untrack } from "svelte";
  import { Attempt } from "../api/attempt.svelte";
  import type {
    App,
    JoiningChange,
    Joining,
    MemberId,
  } from "../api/generated/api";
  import { Inquiry } from "../api/inquiry.svelte";
  import { mayManage } from "../cards/disciplines";
  import Choices from "../controls/Choices.svelte";
  import Confirmation from "../controls/Confirmation.svelte";
  import Dialog from "../controls/Dialog.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import Switch from "../controls/Switch.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import AppGuide from "./AppGuide.svelte";
  import { APPS } from "./apps";
  import ByHand from "./ByHand.svelte";
  import CertificateNote from "./CertificateNote.svelte";
  import { warningBefore } from "./closing";
  import CodePanel from "./CodePanel.svelte";
  import { Invitation } from "./invitation.svelte";
  import JoinerFields from "./JoinerFields.svelte";
  import PlainPort from "./PlainPort.svelte";
  import { firstForm, wishOf } from "./request";

  let props: { member: MemberId | null; onclose: () => void } = $props();
  const desk = useDesk();
  const { hub, picture, channels } = desk;
  const member = untrack(() => picture.members.get(props.member ?? ""));
  const apps = Object.entries(APPS).map(([value, { name }]) => ({
    value: value as App,
    label: name,
  }));
  const standing = new Inquiry<Joining>();
  const invitation = new Invitation(hub);
  const switching = new Attempt();
  let form = $state(
    firstForm(member, [channels.selected, ...picture.talkgroups.values()]),
  );
  let closing = $state.raw<ReturnType<typeof warningBefore>>(null);
  // The last answer stays through a lost link, or the code would be withdrawn under a phone that is using it.
  let joining = $state.raw<Joining | null>(null);

  const members = $derived(
    picture.roster.filter(
      ({ role }) => picture.me && mayManage(picture.me.role, role),
    ),
  );
  const wish = $derived(joining && wishOf(form, joining, members));
  const request = $derived(wish && "request" in wish ? wish.request : null);
  const open = $derived((joining ?? picture.joining).open);
  const asked = $derived(JSON.stringify(request));

  // Addresses come and go with the network, and another console may work the switch.
  $effect(() => {
    void picture.joining;
    return standing.keepAsking(() => hub.joining.standing());
  });
  $effect(() => {
    if (standing.answer) joining = standing.answer;
  });
  $effect(() => {
    if (asked) untrack(() => invitation.offer(request));
  });
  onDestroy(() => invitation.close());

  async function apply(change: JoiningChange) {
    joining = await hub.joining.change(change);
  }

  function flip(change: JoiningChange) {
    closing = warningBefore(change, picture);
    if (!closing) void switching.run(() => apply(change));
  }

  function chooseApp(app: App) {
    if (app === form.app) return;
    // Whoever has just joined is somebody new no longer.
    const { stage } = invitation;
    const joined =
      stage.is === "used" && picture.members.get(stage.arrival.member);
    if (joined)
      form = { ...form, who: "member", member: joined.callsign, callsign: "" };
    form.app = app;
  }

  function inviteNext() {
    if (form.who === "member") invitation.renew();
    else form.callsign = "";
  }

  function leave() {
    if (member) desk.dialog = { kind: "card", member: member.id };
    else props.onclose();
  }
</script>

<Dialog
  title={member ? "Add a device" : "Add phones"}
  widthPx={1140}
  testid="join"
  onclose={leave}
  ongiveway={props.onclose}
>
  <div class="row well door">
    <Switch
      label="Let phones join"
      on={open}
      onflip={(open) => flip({ open })}
    />
    <span class="small dim">
      {open
        ? "The hub listens on the local network. Switching this off disconnects every phone."
        : "Opens the hub to the local network, encrypted. No internet is needed."}
    </span>
  </div>
  <ProblemNote
    detail={switching.problem &&
      `The switch stays as it was: ${switching.problem.message}`}
  />
  <ProblemNote detail={standing.problem?.message} />
  {#each joining?.faults ?? [] as fault (fault)}
    <ProblemNote detail="Not listening for {fault}" />
  {/each}
  <Choices
    label="App"
    wide
    value={form.app}
    choices={apps}
    onchoose={chooseApp}
  />
  <div class="columns">
    <div class="stack">
      <JoinerFields
        {members}
        {joining}
        problem={invitation.stage.is === "refused"
          ? invitation.stage.problem
          : null}
        bind:form
      />
      {#if invitation.stage.is === "shown"}
        {#key invitation.stage.code.id}
          <ByHand
            code={invitation.stage.code}
            onpass={() => invitation.passOn()}
          />
        {/key}
      {/if}
    </div>
    <CodePanel
      {invitation}
      obstacle={wish && "obstacle" in wish ? wish.obstacle : null}
      takAddress={request?.app === "tak"
        ? `${request.host}:${joining?.ports.tak}`
        : null}
      next={form.who === "member" ? "Another code" : "Next person"}
      onnext={inviteNext}
    />
    <div class="stack">
      <AppGuide app={form.app} />
      {#if joining?.open}
        <CertificateNote {form} {joining} />
        <PlainPort {joining} onflip={(plain) => flip({ plain })} bind:form />
      {/if}
    </div>
  </div>
</Dialog>

{#if closing}
  {@const { change, ...words } = closing}
  <Confirmation
    {...words}
    act={() => apply(change)}
    onclose={() => (closing = null)}
  />
{/if}

<style>
  .door {
    flex: none;
    gap: var(--space-4);
    padding: 10px var(--space-3);
  }

  /* As tall as the tallest app needs, so that the dialog holds still between them. */
  .columns {
    display: grid;
    flex: none;
    min-height: min(508px, 100vh - 240px);
    align-items: start;
    gap: var(--space-5);
    grid-template-columns: minmax(0, 1fr) auto minmax(0, 1.1fr);
  }
</style>
