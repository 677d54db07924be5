<!-- What the talk key cannot say on its face: who will not hear, and why a press failed. -->
<script lang="ts">
  import { EarOff, MicOff } from "lucide";
  import Callout from "../controls/Callout.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { capitalised, listed } from "../shell/wording";
  import { unreached } from "./reach";

  const { talk, picture } = useDesk();

  const missed = $derived.by(() => {
    const to = talk.target;
    // Some of a talkgroup are always away, which is worth saying only while talking to it.
    if (!to || (!("members" in to) && !talk.transmission)) return [];
    return unreached(to, picture, talk.transmission?.audience);
  });
</script>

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
