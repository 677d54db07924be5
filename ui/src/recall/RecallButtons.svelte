<!-- Instant recall's two buttons: play the last call again, and list the recent ones. -->
<script lang="ts">
  import { History, RotateCcw } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";

  const { recall } = useDesk();
</script>

<button
  class="button"
  title="Play the last call again (R)"
  aria-keyshortcuts="R"
  onclick={() => recall.playLast()}
>
  <Icon of={RotateCcw} size={15} />Last call
</button>
<button
  class="button"
  aria-label="Recent calls"
  title="List the recent calls"
  aria-pressed={recall.listed}
  onclick={() => (recall.listed = !recall.listed)}
>
  <Icon of={History} size={15} />Recent
</button>
