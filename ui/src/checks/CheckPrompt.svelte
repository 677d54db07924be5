<!-- A check that awaits whoever sits at this console. Only a press answers it. -->
<script lang="ts">
  import { HeartPulse } from "lucide";
  import AskedBand from "../alerts/AskedBand.svelte";
  import type { Check } from "../api/generated/api";
  import { firstClick } from "../controls/first-click";
  import { useDesk } from "../shell/desk.svelte";
  import { isOwed, openChecks, titleOf } from "./board";

  const { picture, hub, toasts } = useDesk();
  const check = $derived(
    openChecks(picture).find(({ answers }) =>
      isOwed(answers[picture.meId ?? ""]?.standing),
    ),
  );

  function answer({ id }: Check, ok: boolean) {
    hub.safety
      .answerCheck(id, { ok })
      .catch((error) => toasts.failed("Your answer was not sent", error));
  }
</script>

{#if check}
  <AskedBand
    icon={HeartPulse}
    title={check.text}
    detail="{titleOf(check, picture)} · for you"
  >
    <button class="button" onclick={firstClick(() => answer(check, true))}>
      I am OK
    </button>
    <button class="button" onclick={() => answer(check, false)}>
      I need help
    </button>
  </AskedBand>
{/if}
