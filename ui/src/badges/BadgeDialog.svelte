<!-- Shows badges as they will be printed, and prints them. -->
<script lang="ts">
  import { Printer } from "lucide";
  import { onDestroy, untrack } from "svelte";
  import { SvelteMap } from "svelte/reactivity";
  import { Attempt } from "../api/attempt.svelte";
  import type { Joining, MemberId, MemberView } from "../api/generated/api";
  import Dialog from "../controls/Dialog.svelte";
  import Icon from "../controls/Icon.svelte";
  import Select from "../controls/Select.svelte";
  import { lookUp } from "../live/by-id";
  import { useDesk } from "../shell/desk.svelte";
  import { count } from "../shell/wording";
  import BadgeFace from "./BadgeFace.svelte";
  import { badgeLink } from "./link";
  import PrintSheets from "./PrintSheets.svelte";

  let props: { members: MemberId[]; onclose: () => void } = $props();
  const desk = useDesk();
  const { hub, picture } = desk;
  const members = untrack(() => lookUp(picture.members, props.members));
  const photos = new SvelteMap<MemberId, string>();
  const preparing = new Attempt();
  let joining = $state.raw<Joining | null>(null);
  let host = $state("");
  let ready = $state(false);
  let closed = false;

  const port = $derived(host ? joining?.ports.page : null);
  const origin = $derived(
    port
      ? `https://${host.includes(":") ? `[${host}]` : host}:${port}`
      : desk.link.url,
  );

  async function prepare() {
    joining = await hub.joining.standing();
    host = joining.hosts[0] ?? "";
    for (const { id, photo } of members) {
      if (photo === null || photos.has(id)) continue;
      const blob = await hub.photo(id);
      if (closed) return;
      photos.set(id, URL.createObjectURL(blob));
    }
    ready = true;
  }

  async function print() {
    // A picture that is not decoded yet is printed as a blank.
    await Promise.allSettled([...document.images].map((one) => one.decode()));
    window.print();
  }

  void preparing.run(prepare);
  onDestroy(() => {
    closed = true;
    for (const url of photos.values()) URL.revokeObjectURL(url);
  });
</script>

{#snippet face(member: MemberView)}
  <BadgeFace
    {member}
    agency={picture.settings.agency}
    photo={photos.get(member.id)}
    link={badgeLink(origin, { member: member.id, hub: picture.hubId })}
  />
{/snippet}

<Dialog
  title={count(members.length, "badge")}
  widthPx={members.length > 1 ? 710 : 460}
  testid="badges"
  problem={preparing.problem}
  onclose={props.onclose}
  ongiveway={() => (desk.dialog = null)}
  onsubmit={() => (ready ? print() : preparing.run(prepare))}
>
  {#if joining && !port}
    <p class="small warn">
      Phones cannot reach the hub now, so these codes will work only at a
      console. For phones too, first switch on “Let phones join”.
    </p>
  {:else if joining && joining.hosts.length > 1}
    <div class="field">
      <span>The hub's address on the phones' network</span>
      <Select
        label="Hub address"
        options={joining.hosts.map((value) => ({ value, label: value }))}
        bind:value={host}
      />
    </div>
  {/if}
  <div class="row wrap badges">
    {#if joining}
      {#each members as member (member.id)}{@render face(member)}{/each}
    {/if}
  </div>
  {#snippet actions()}
    <span class="grow small dim">
      The code shows each reader only what they may see.
    </span>
    <button class="button primary" data-first disabled={preparing.busy}>
      <Icon of={Printer} size={15} />{preparing.problem ? "Try again" : "Print"}
    </button>
  {/snippet}
</Dialog>
{#if ready}<PrintSheets items={members} {face} />{/if}

<style>
  .badges {
    flex: none;
    min-height: 54mm;
    justify-content: center;
  }
</style>
