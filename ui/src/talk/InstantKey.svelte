<!-- Instant transmit: talks on one talkgroup, and leaves the selection as it is. -->
<script lang="ts">
  import { Zap } from "lucide";
  import type { Talkgroup } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { holdToTalk } from "./keying";

  let { talkgroup }: { talkgroup: Talkgroup } = $props();
  const { talk, sound } = useDesk();
  const { keyed } = $derived(talk);
  const mine = $derived(
    keyed && "talkgroup" in keyed && keyed.talkgroup === talkgroup.id,
  );
  const key = {
    press: () => talk.press({ talkgroup: talkgroup.id }),
    lift: () => talk.lift(),
    release: () => talk.release(),
  };
</script>

<button
  aria-label="Instant transmit"
  title="{sound.settings.latch
    ? 'Press'
    : 'Hold'} to talk on {talkgroup.name} without selecting it"
  data-state={mine ? talk.state.state : "idle"}
  {@attach holdToTalk(key)}
>
  <Icon of={Zap} />
</button>

<style>
  button {
    display: grid;
    flex: none;
    width: 34px;
    border-left: 1px solid var(--line);
    color: var(--text-soft);
    outline-offset: -3px;
    place-items: center;
    touch-action: none;
  }

  [data-state="idle"]:hover {
    background: var(--hover);
    color: var(--accent-bright);
  }

  button:not([data-state="idle"]) {
    background: var(--key);
    color: var(--ink);
  }
</style>
