<!-- Asks before something is destroyed, and says what will follow. -->
<script lang="ts">
  import { Attempt } from "../api/attempt.svelte";
  import Dialog from "./Dialog.svelte";

  interface Props {
    question: string;
    consequence: string;
    verb: string;
    act: () => Promise<unknown>;
    onclose: () => void;
  }

  let { question, consequence, verb, act, onclose }: Props = $props();
  const attempt = new Attempt();

  async function confirm() {
    if (await attempt.run(act)) onclose();
  }
</script>

<Dialog
  title={question}
  widthPx={420}
  problem={attempt.problem}
  {onclose}
  onsubmit={confirm}
>
  <p class="prose">{consequence}</p>
  {#snippet actions()}
    <button type="button" class="button" data-first onclick={onclose}>
      Keep
    </button>
    <button class="button danger" disabled={attempt.busy}>{verb}</button>
  {/snippet}
</Dialog>
