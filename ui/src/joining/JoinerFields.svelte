<!-- Who a code is for, and by which address they reach the hub. -->
<script lang="ts">
  import type { Discipline, Joining, MemberView } from "../api/generated/api";
  import type { Problem } from "../api/problem";
  import { DISCIPLINES, ROLES } from "../cards/disciplines";
  import Choices from "../controls/Choices.svelte";
  import Select from "../controls/Select.svelte";
  import SuggestField from "../controls/SuggestField.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { hostOf, type JoinForm } from "./request";

  interface Props {
    form: JoinForm;
    members: MemberView[];
    joining: Joining | null;
    problem: Problem | null;
  }

  let { form = $bindable(), members, joining, problem }: Props = $props();
  const { picture } = useDesk();
  const roles = (["responder", "guest"] as const).map((value) => ({
    value,
    label: ROLES[value],
  }));
  const disciplines = Object.entries(DISCIPLINES).map(([value, { label }]) => ({
    value: value as Discipline,
    label,
  }));
  const talkgroups = $derived([
    { value: "", label: "None" },
    ...[...picture.talkgroups.values()]
      .filter(({ who }) => !who)
      .map(({ id, name }) => ({ value: id, label: name })),
  ]);
</script>

<h3 class="caption">Who joins</h3>
<Choices
  label="Who joins"
  wide
  value={form.who}
  choices={[
    { value: "newcomer", label: "Somebody new" },
    { value: "member", label: "An existing member" },
  ] as const}
  onchoose={(who) => (form.who = who)}
/>
{#if form.who === "member"}
  <div class="field">
    <span>Member</span>
    <SuggestField
      label="Member"
      placeholder="Type or pick a callsign"
      value={form.member}
      suggestions={members.map(({ callsign }) => callsign)}
      oninput={(text) => (form.member = text)}
    />
    <span class="small dim">They stay one icon, with one more device.</span>
  </div>
{:else}
  <div class="pairs">
    <label class="field">
      <span>Callsign</span>
      <input
        class="input"
        autocomplete="off"
        placeholder={form.app === "page" ? "The phone asks" : "Required"}
        aria-invalid={problem?.field?.endsWith("callsign")}
        bind:value={form.callsign}
      />
    </label>
    <div class="field">
      <span>Talkgroup</span>
      <Select
        label="Talkgroup"
        options={talkgroups}
        bind:value={form.talkgroup}
      />
    </div>
    <div class="field">
      <span>Role</span>
      <Select label="Role" options={roles} bind:value={form.role} />
    </div>
    <div class="field">
      <span>Discipline</span>
      <Select
        label="Discipline"
        options={disciplines}
        bind:value={form.discipline}
      />
    </div>
  </div>
{/if}
{#if joining && joining.hosts.length > 1}
  <div class="field">
    <span>The hub's address on the phone's network</span>
    <Select
      label="Hub address"
      options={joining.hosts.map((value) => ({ value, label: value }))}
      bind:value={
        () => hostOf(form, joining) ?? "", (host) => (form.host = host)
      }
    />
  </div>
{/if}

<style>
  h3 {
    margin-bottom: -4px;
  }

  .pairs {
    display: grid;
    gap: 10px var(--space-2);
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
</style>
