<!-- The one way in which this console acknowledges a warning. -->
<script lang="ts">
  import type { Message } from "../api/generated/api";
  import { firstClick } from "../controls/first-click";
  import { useDesk } from "../shell/desk.svelte";

  let { warning }: { warning: Message } = $props();
  const { mailbox, toasts } = useDesk();
  const acknowledge = () =>
    mailbox
      .acknowledge(warning)
      .catch((error) =>
        toasts.failed("The warning was not acknowledged", error),
      );
</script>

<button class="button primary" onclick={firstClick(acknowledge)}>
  Acknowledge
</button>
