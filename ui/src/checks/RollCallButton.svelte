<!-- Calls the roll, counts down to the next one, or tells how the open one stands. -->
<script lang="ts">
  import { ClipboardCheck } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import { formatLength } from "../live/time";
  import { EVERYONE } from "../selectors/audiences";
  import { useDesk } from "../shell/desk.svelte";
  import {
    openChecks,
    progress,
    unaccountedFor,
    untilRollCallMs,
  } from "./board";

  const desk = useDesk();
  const { picture } = desk;
  const open = $derived(openChecks(picture, "roll_call"));
  const [latest, earlier] = $derived(open);
  const missing = $derived(unaccountedFor(open));
  const label = $derived.by(() => {
    if (missing > 0) return `Roll call: ${missing} missing`;
    if (latest) return `Roll call: ${progress(latest)}`;
    const waitMs = untilRollCallMs(picture);
    return waitMs === null
      ? "Roll call"
      : `Roll call in ${formatLength(waitMs)}`;
  });

  function onclick() {
    if (latest) desk.showSafety("checks", earlier ? null : latest.id);
    else desk.dialog = { kind: "ask", asking: "roll_call", who: EVERYONE };
  }
</script>

<button
  class="button figures"
  class:urgent={missing > 0}
  data-testid="roll-call"
  {onclick}
>
  <Icon of={ClipboardCheck} size={15} />{label}
</button>
