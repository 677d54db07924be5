<!-- Offers the calls that were made while this console had no link. It stays until they are played or dismissed. -->
<script lang="ts">
  import { PhoneMissed, Play, X } from "lucide";
  import Callout from "../controls/Callout.svelte";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import { idSet } from "../live/by-id";
  import { sourceOf } from "../live/calls";
  import { useDesk } from "../shell/desk.svelte";
  import { count, listed } from "../shell/wording";

  const { recall, picture } = useDesk();
  const { missed } = $derived(recall);
  const sources = $derived(
    idSet(missed.map((call) => sourceOf(call, picture))),
  );
</script>

{#if missed.length > 0}
  <Callout
    icon={PhoneMissed}
    tone="warn"
    title="{count(missed.length, 'call')} missed while offline"
    details={[listed([...sources])]}
  >
    <button
      class="button primary"
      aria-label="Play the missed calls"
      onclick={() => recall.playMissed()}
    >
      <Icon of={Play} size={14} />Play
    </button>
    <IconButton
      icon={X}
      label="Dismiss the missed calls"
      onclick={() => (recall.missed = [])}
    />
  </Callout>
{/if}
