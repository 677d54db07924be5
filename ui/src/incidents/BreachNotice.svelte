<!-- Over the map: somebody is in an area without its access level, and what came of telling them to leave. -->
<script lang="ts">
  import { ShieldX } from "lucide";
  import Callout from "../controls/Callout.svelte";
  import { lookUp } from "../live/by-id";
  import { useDesk } from "../shell/desk.svelte";
  import AcknowledgeButton from "../warnings/AcknowledgeButton.svelte";
  import { outcomeOf, type BreachReport } from "./breach-reports";

  let { breach, more }: { breach: BreachReport; more: number } = $props();
  const { picture, selection, steering } = useDesk();
  const { report, order } = $derived(breach);
  const warned = $derived(lookUp(picture.members, Object.keys(order.marks)));
  const intruders = $derived(
    warned
      .filter(({ breaches }) => breaches.includes(report.warning?.breach ?? ""))
      .map(({ id }) => id),
  );

  function show() {
    selection.pick(warned.map(({ id }) => id));
    if (warned[0]) steering.revealPoint(picture.fixOf(warned[0]));
  }
</script>

<Callout
  icon={ShieldX}
  tone={intruders.length > 0 ? "bad" : "warn"}
  title={report.text}
  details={[
    outcomeOf(order, intruders) + (more > 0 ? ` · and ${more} more` : ""),
  ]}
>
  <button class="button" title="Select them, to talk" onclick={show}>
    Show
  </button>
  <AcknowledgeButton warning={report} />
</Callout>
