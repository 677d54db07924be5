<!-- Writes a message, with a picture from the camera or the phone's files. -->
<script lang="ts">
  import { Camera, Image, SendHorizontal, X } from "lucide";
  import { shrunk } from "../../cards/photo";
  import FileButton from "../../controls/FileButton.svelte";
  import Icon from "../../controls/Icon.svelte";
  import ProblemNote from "../../controls/ProblemNote.svelte";
  import { formatSize } from "../../messages/media";
  import { useField } from "../field.svelte";
  import { whyNoCamera, whyNoMessage, type Channel } from "../talk/channels";

  /** Enough to read a placard, and a tenth of what the camera gives. */
  const LONGEST_SIDE_PX = 1920;

  let { channel, onsent }: { channel: Channel; onsent: () => void } = $props();
  const field = useField();
  const { mailbox, outbox, picture } = field;
  const draft = $derived(mailbox.draftFor(channel.to));
  const barred = $derived(whyNoMessage(channel, field.policy, picture));
  const noCamera = $derived(whyNoCamera(field.policy, picture));

  function attach(picked: File) {
    const target = draft;
    void target.sending.run(async () => {
      const name = `${picked.name.replace(/\.\w+$/, "")}.jpg`;
      target.file = new File([await shrunk(picked, LONGEST_SIDE_PX)], name);
    });
  }

  async function send(event: SubmitEvent) {
    event.preventDefault();
    await draft.send((text, file) => outbox.post(channel, text, file));
    field.sendWaiting();
    onsent();
  }
</script>

{#if barred}
  <p class="well soft">{barred}</p>
{:else}
  <ProblemNote detail={draft.sending.problem?.message} />
  {#if draft.file}
    <p class="row well attached">
      <Icon of={Image} /><span class="clip grow">{draft.file.name}</span>
      <span class="small dim">{formatSize(draft.file.size)}</span>
      <button
        class="button square"
        aria-label="Remove the picture"
        onclick={() => (draft.file = null)}
      >
        <Icon of={X} />
      </button>
    </p>
  {/if}
  {#if noCamera}<p class="small dim">{noCamera}</p>{/if}
  <form class="row" onsubmit={send}>
    {#if !noCamera}
      <FileButton
        class="button square"
        aria-label="Take a picture"
        accept="image/*"
        capture="environment"
        onpick={attach}
      >
        <Icon of={Camera} size={20} />
      </FileButton>
      <FileButton
        class="button square"
        aria-label="Choose a picture"
        accept="image/*"
        onpick={attach}
      >
        <Icon of={Image} size={20} />
      </FileButton>
    {/if}
    <input
      class="input"
      aria-label="Message to {channel.name}"
      placeholder="Message"
      enterkeyhint="send"
      autocomplete="off"
      dir="auto"
      bind:value={draft.text}
    />
    <button
      class="button square primary"
      aria-label="Send"
      disabled={draft.isEmpty || draft.sending.busy}
    >
      <Icon of={SendHorizontal} size={20} />
    </button>
  </form>
{/if}

<style>
  form {
    flex: none;
    gap: 6px;
  }

  .attached {
    --control: 36px;

    flex: none;
  }
</style>
