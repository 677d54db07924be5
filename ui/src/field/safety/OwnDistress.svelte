<!-- How far the member's own distress has got. -->
<script lang="ts">
  import { CircleCheck, Siren } from "lucide";
  import ProblemNote from "../../controls/ProblemNote.svelte";
  import { useField } from "../field.svelte";
  import Notice from "../shell/Notice.svelte";
  import HoldButton from "./HoldButton.svelte";
  import { ownDistress } from "./wording";

  const TONES = {
    sending: "alarm",
    received: "warn",
    acknowledged: "good",
  } as const;
  const field = useField();
  const { distress, picture } = field;
</script>

{#if distress.stage !== "none"}
  <Notice
    tone={TONES[distress.stage]}
    icon={distress.stage === "acknowledged" ? CircleCheck : Siren}
    {...ownDistress(distress, field.link, picture)}
  >
    <ProblemNote detail={distress.problem} />
    {#snippet actions()}
      {#if field.link !== "disabled" || distress.stage === "sending"}
        <HoldButton
          label="Hold to end distress"
          onheld={() => distress.end()}
        />
      {/if}
    {/snippet}
  </Notice>
{:else if distress.ended}
  <Notice
    tone="accent"
    title="Your distress has been cleared"
    lines={["If you still need help, hold the distress button again."]}
    ondismiss={() => (distress.ended = false)}
  />
{/if}
