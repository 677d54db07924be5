<!-- The failures between this phone and the record of the incident. -->
<script lang="ts">
  import { CircleAlert, TriangleAlert, WifiOff } from "lucide";
  import { capitalised } from "../../shell/wording";
  import { useField } from "../field.svelte";
  import Notice from "../shell/Notice.svelte";
  import { waitingInWords } from "./status";

  const field = useField();
  const { picture, backlog, outbox } = field;
</script>

{#if field.link === "offline"}
  <Notice
    tone="bad"
    icon={WifiOff}
    title="No connection to the hub"
    lines={[`Reconnecting… ${waitingInWords(backlog.length, outbox.waiting)}`]}
  />
{:else if !picture.recording}
  <Notice
    tone="warn"
    icon={TriangleAlert}
    title="Not recorded"
    lines={["The hub cannot write to its disk. Everything still works."]}
  />
{/if}
{#if field.refusal}
  <Notice
    tone="bad"
    icon={CircleAlert}
    title="The hub did not take your answer"
    lines={[capitalised(field.refusal)]}
    ondismiss={() => (field.refusal = null)}
  />
{/if}
