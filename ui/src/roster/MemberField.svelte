<!-- One member, by their callsign. It holds nobody while the text is not a whole callsign. -->
<script lang="ts">
  import { untrack } from "svelte";
  import type { MemberId, MemberView } from "../api/generated/api";
  import { fieldText } from "../cards/fields";
  import SuggestField from "../controls/SuggestField.svelte";
  import { useDesk } from "../shell/desk.svelte";

  interface Props {
    label: string;
    placeholder?: string;
    member: MemberId | null;
    /** By default, everyone. */
    among?: MemberView[];
  }

  let { label, placeholder, member = $bindable(), among }: Props = $props();
  const { picture } = useDesk();
  const members = $derived(among ?? picture.roster);
  const names = $derived(
    new Map(
      members.map(({ callsign, card }) => [callsign, fieldText(card, "name")]),
    ),
  );
  let text = $state(untrack(() => (member ? picture.callsignOf(member) : "")));

  function type(typed: string) {
    const wanted = typed.trim().toLowerCase();
    text = typed;
    member =
      members.find(({ callsign }) => callsign.toLowerCase() === wanted)?.id ??
      null;
  }
</script>

<SuggestField
  optional
  {label}
  placeholder={placeholder ?? "Type or pick a callsign"}
  value={text}
  suggestions={[...names.keys()]}
  noteOn={(callsign) => names.get(callsign) ?? ""}
  oninput={type}
/>
