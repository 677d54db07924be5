<!-- Sends a warning by hand. -->
<script lang="ts">
  import { untrack } from "svelte";
  import { Attempt } from "../api/attempt.svelte";
  import type { Selector, Warn } from "../api/generated/api";
  import Dialog from "../controls/Dialog.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import WarnFields from "./WarnFields.svelte";

  let { to, onclose }: { to: Selector; onclose: () => void } = $props();
  const desk = useDesk();
  const attempt = new Attempt();
  let warn: Warn = $state(untrack(() => ({ text: "", to })));

  async function send() {
    await desk.hub.safety.warn(warn);
    desk.showSafety("warnings");
    onclose();
  }
</script>

<Dialog
  title="Send a warning"
  widthPx={580}
  problem={attempt.problem}
  precious={warn.text !== ""}
  {onclose}
  onsubmit={() => attempt.run(send)}
>
  <WarnFields bind:warn blames={(field) => attempt.blames(field)} />
  {#snippet actions()}
    <span class="grow small dim">
      No zone withholds it, and it stands until it is acknowledged.
    </span>
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button
      class="button primary"
      disabled={attempt.busy || !(warn.text.trim() || warn.clip)}
    >
      Send warning
    </button>
  {/snippet}
</Dialog>
