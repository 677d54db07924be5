<!-- The latest private call to this console. It stays until it is answered or dismissed. -->
<script lang="ts">
  import { PhoneIncoming, X } from "lucide";
  import type { MemberView } from "../api/generated/api";
  import Callout from "../controls/Callout.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import { lookUp } from "../live/by-id";
  import { useDesk } from "../shell/desk.svelte";
  import { listed } from "../shell/wording";

  const { switchboard, picture, selection, steering, sound } = useDesk();
  const [latest, ...earlier] = $derived(
    lookUp(picture.members, switchboard.callers),
  );
  const ready = $derived(
    latest && selection.members.length === 1 && selection.ids.has(latest.id),
  );
  const details = $derived([
    ready
      ? `${sound.settings.latch ? "Press" : "Hold"} Space to answer.`
      : "Private call",
    ...(earlier.length > 0
      ? [`Also waiting: ${listed(earlier.map(({ callsign }) => callsign))}`]
      : []),
  ]);

  function answer(caller: MemberView) {
    selection.pick([caller.id]);
    steering.revealPoint(picture.fixOf(caller));
  }
</script>

{#if latest}
  <Callout
    icon={PhoneIncoming}
    tone="good"
    title="{latest.callsign} {picture.talking.has(latest.id)
      ? 'is calling you'
      : 'called you'}"
    {details}
  >
    {#if !ready}
      <button class="button primary" onclick={() => answer(latest)}>
        Answer
      </button>
    {/if}
    <IconButton
      icon={X}
      label="Dismiss the call"
      onclick={() => switchboard.dismiss(switchboard.callers)}
    />
  </Callout>
{/if}
