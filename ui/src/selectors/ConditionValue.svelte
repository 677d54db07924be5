<!-- The value of one condition, in whatever control suits it. -->
<script lang="ts">
  import { X } from "lucide";
  import type { Discipline, Role, Selector } from "../api/generated/api";
  import { DISCIPLINES, ROLES } from "../cards/disciplines";
  import { fieldLabel, specsWith } from "../cards/fields";
  import Icon from "../controls/Icon.svelte";
  import NumberField from "../controls/NumberField.svelte";
  import Select from "../controls/Select.svelte";
  import SuggestField from "../controls/SuggestField.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { onlyEntry, valuesOf } from "./conditions";
  import DistanceValue from "./DistanceValue.svelte";
  import { useScope } from "./scope";
  import ZoneSelect from "./ZoneSelect.svelte";

  let {
    plain,
    onchange,
  }: { plain: Selector; onchange: (plain: Selector) => void } = $props();
  const { picture } = useDesk();
  const scope = useScope();
  const roles = (Object.keys(ROLES) as Role[]).map((value) => ({
    value,
    label: ROLES[value],
  }));
  const disciplines = (Object.keys(DISCIPLINES) as Discipline[]).map(
    (value) => ({
      value,
      label: DISCIPLINES[value].label,
    }),
  );
  const named = (items: Iterable<{ id: string; name: string }>) =>
    [...items].map(({ id, name }) => ({ value: id, label: name }));
</script>

{#if "card" in plain}
  {@const [field, value] = onlyEntry(plain.card) ?? ["", ""]}
  {@const known = valuesOf(field, picture.roster)}
  {@const [example] = known.keys()}
  <SuggestField
    label="Value"
    placeholder={example ? `Such as ${example}` : "Nobody has one yet"}
    value={String(value)}
    suggestions={[...known.keys()]}
    oninput={(text) => onchange({ card: { [field]: known.get(text) ?? text } })}
  />
{:else if "card_at_least" in plain}
  {@const [field, least] = onlyEntry(plain.card_at_least) ?? ["", 0]}
  <NumberField
    label="Value"
    unit="or more"
    value={least}
    min={-Infinity}
    max={Infinity}
    onset={(value) => onchange({ card_at_least: { [field]: value } })}
  />
{:else if "role" in plain}
  {@const { role } = plain}
  <Select
    label="Value"
    options={roles}
    bind:value={() => role, (role) => onchange({ role })}
  />
{:else if "discipline" in plain}
  {@const { discipline } = plain}
  <Select
    label="Value"
    options={disciplines}
    bind:value={() => discipline, (discipline) => onchange({ discipline })}
  />
{:else if "in_zone" in plain}
  <ZoneSelect
    label="Value"
    zone={plain.in_zone}
    onchoose={(in_zone) => onchange({ in_zone })}
  />
{:else if "in_talkgroup" in plain}
  {@const { in_talkgroup } = plain}
  <Select
    label="Value"
    options={named(picture.talkgroups.values())}
    bind:value={
      () => in_talkgroup, (in_talkgroup) => onchange({ in_talkgroup })
    }
  />
{:else if "members" in plain}
  {@const { members } = plain}
  {#each members as id (id)}
    <button
      type="button"
      class="chip"
      aria-label="Take {picture.callsignOf(id)} off the list"
      onclick={() =>
        onchange({ members: members.filter((other) => other !== id) })}
    >
      <span class="clip">{picture.callsignOf(id)}</span><Icon
        of={X}
        size={12}
      />
    </button>
  {/each}
  {#key members.length}
    <Select
      label="Name a member"
      options={[
        { value: "", label: "Name a member…", disabled: true },
        ...picture.roster
          .filter(({ id }) => !members.includes(id))
          .map(({ id, callsign }) => ({ value: id, label: callsign })),
      ]}
      bind:value={
        () => "", (id: string) => onchange({ members: [...members, id] })
      }
    />
  {/key}
{:else if "checked_in" in plain}
  {@const { checked_in: id } = plain}
  {@const open = named(picture.agenda.incidents)}
  <Select
    label="Value"
    options={open.some(({ value }) => value === id)
      ? open
      : [{ value: id, label: picture.incidentName(id) }, ...open]}
    bind:value={() => id, (checked_in) => onchange({ checked_in })}
  />
{:else if "severity_at_least" in plain}
  <NumberField
    label="Value"
    unit="or more, at the gravest open incident"
    whole
    value={plain.severity_at_least}
    min={1}
    max={5}
    onset={(severity_at_least) => onchange({ severity_at_least })}
  />
{:else if "shares_talkgroup_with" in plain}
  <span>there, with {scope.called}</span>
{:else if "same_card" in plain}
  {@const { same_card: field } = plain}
  {@const keys = specsWith(picture.ownFields).map(({ key }) => key)}
  the same
  <Select
    label="Value"
    options={[...new Set([...keys, field])].map((value) => ({
      value,
      label: fieldLabel(value, picture.ownFields),
    }))}
    bind:value={() => field, (same_card) => onchange({ same_card })}
  />
  as {scope.called}
{:else if "within_m" in plain}
  <DistanceValue within={plain} {onchange} />
{:else}
  <span>in the field <span class="small dim">(responder or guest)</span></span>
{/if}
