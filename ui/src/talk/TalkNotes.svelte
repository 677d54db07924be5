<!-- What the talk key cannot say on its face: who is calling, who will not hear, and why a press failed. -->
<script lang="ts">
  import { EarOff, MicOff, PhoneIncoming, X } from "lucide";
  import type { MemberView } from "../api/generated/api";
  import Callout from "../controls/Callout.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import { lookUp } from "../live/by-id";
  import { useDesk } from "../shell/desk.svelte";
  import { capitalised, listed } from "../shell/wording";
  import { unreached } from "./reach";

  const MOST_CALLS = 3;
  const { talk, picture, selection, steering } = useDesk();

  const missed = $derived.by(() => {
    const to = talk.target;
    // Some of a talkgroup are always away, which is worth saying only while talking to it.
    if (!to || ("talkgroup" in to && !talk.transmission)) return [];
    return unreached(to, picture, talk.transmission?.audience);
  });

  function answer(caller: MemberView) {
    selection.pick([caller.id]);
    steering.revealPoint(picture.fixOf(caller));
  }
</script>

{#each lookUp(picture.members, talk.callers).slice(0, MOST_CALLS) as caller (caller.id)}
  {@const ready =
    selection.members.length === 1 && selection.ids.has(caller.id)}
  <Callout
    icon={PhoneIncoming}
    tone="good"
    title="{caller.callsign} {picture.talking.has(caller.id)
      ? 'is calling you'
      : 'called you'}"
    details={[ready ? "Hold Space to answer." : "Private call"]}
  >
    {#if !ready}
      <button class="button primary" onclick={() => answer(caller)}>
        Answer
      </button>
    {/if}
    <IconButton
      icon={X}
      label="Dismiss the call"
      onclick={() => talk.dismiss([caller.id])}
    />
  </Callout>
{/each}

{#if talk.setback}
  <Callout
    icon={MicOff}
    tone="bad"
    title="You are not being heard"
    details={[capitalised(talk.setback)]}
  />
{:else if missed.length > 0}
  <Callout
    icon={EarOff}
    tone="warn"
    title={talk.transmission ? "Not reached" : "Will not hear you"}
    details={[listed(missed, 5)]}
  />
{/if}
