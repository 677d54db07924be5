<!-- Talks on a rescue talkgroup, and leaves the selection as it is. -->
<script lang="ts">
  import { Mic } from "lucide";
  import type { TalkgroupId } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { holdToTalk } from "../talk/keying";

  let { talkgroup }: { talkgroup: TalkgroupId } = $props();
  const { talk, sound, picture } = useDesk();
  const WORDS = {
    idle: "Talk",
    asking: "Wait",
    queued: "Queued",
    talking: "Talking",
    refused: "Refused",
    cut: "Cut off",
  };
  const { keyed } = $derived(talk);
  const state = $derived(
    keyed && "talkgroup" in keyed && keyed.talkgroup === talkgroup
      ? talk.state.state
      : "idle",
  );
  const key = {
    press: () => talk.press({ talkgroup }),
    lift: () => talk.lift(),
    release: () => talk.release(),
  };
</script>

<button
  class="button"
  title="{sound.settings.latch
    ? 'Press'
    : 'Hold'} to talk on {picture.talkgroupName(talkgroup)}"
  data-state={state}
  {@attach holdToTalk(key)}
>
  <Icon of={Mic} size={15} />{WORDS[state]}
</button>

<style>
  button {
    touch-action: none;
  }

  .button:not([data-state="idle"]):enabled {
    background: var(--key);
    color: var(--ink);
  }
</style>
