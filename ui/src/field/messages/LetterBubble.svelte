<!-- A message that is still on this phone, and why. -->
<script lang="ts">
  import { Clock, Image } from "lucide";
  import Icon from "../../controls/Icon.svelte";
  import { useField } from "../field.svelte";
  import BubbleFrame from "./BubbleFrame.svelte";
  import type { Letter } from "./outbox.svelte";

  let { letter }: { letter: Letter } = $props();
  const field = useField();
  const { outbox } = field;
</script>

<BubbleFrame mine text={letter.text}>
  {#snippet file()}
    {#if letter.filename !== null}
      <p class="row soft">
        <Icon of={Image} /><span class="clip">{letter.filename}</span>
      </p>
    {/if}
  {/snippet}
  {#snippet below()}
    {#if letter.refusal}
      <p class="small bad prose" role="alert">Not sent: {letter.refusal}</p>
      <p class="row">
        <button class="button" onclick={() => outbox.retry(letter)}>
          Try again
        </button>
        <button class="button" onclick={() => outbox.discard(letter)}>
          Delete
        </button>
      </p>
    {:else}
      <p class="row small warn">
        <Icon of={Clock} size={13} />{field.online
          ? "Sending…"
          : "Waiting for the connection"}
      </p>
    {/if}
  {/snippet}
</BubbleFrame>
