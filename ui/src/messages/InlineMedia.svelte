<!-- A picture or a clip, shown from a blob, or why it cannot be. -->
<script lang="ts">
  import type { MediaKind, MessageId } from "../api/generated/api";
  import { Problem } from "../api/problem";
  import Dialog from "../controls/Dialog.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import ClipPlayer from "./ClipPlayer.svelte";

  interface Props {
    id: MessageId;
    name: string;
    kind: MediaKind;
    type: string;
  }

  let props: Props = $props();
  // Derived, so that a new mark on the message does not fetch the file again.
  const { id, name, kind, type } = $derived(props);
  const desk = useDesk();
  let blob = $state.raw<Blob | null>(null);
  let url = $state<string | null>(null);
  let failure = $state<string | null>(null);
  let enlarged = $state(false);
  const online = $derived(desk.link.state === "online");

  $effect(() => {
    if (blob || !online) return;
    failure = null;
    desk.hub.attachment(id).then(
      (bytes) => (blob = new Blob([bytes], { type })),
      (error) => (failure = Problem.of(error).message),
    );
  });

  $effect(() => {
    if (!blob) return;
    const made = URL.createObjectURL(blob);
    url = made;
    return () => URL.revokeObjectURL(made);
  });

  function onerror() {
    failure =
      "This picture cannot be shown here. Save it, and open it in a viewer.";
  }
</script>

{#if failure}
  <p class="small warn prose">{failure}</p>
{:else if !url}
  <p class="small dim loading">Loading…</p>
{:else if kind === "video"}
  <ClipPlayer {url} {name} />
{:else}
  <button title="Enlarge" onclick={() => (enlarged = true)}>
    <img src={url} alt={name} {onerror} />
  </button>
  {#if enlarged}
    <Dialog title={name} widthPx={960} onclose={() => (enlarged = false)}>
      <img class="large" src={url} alt={name} />
    </Dialog>
  {/if}
{/if}

<style>
  img,
  .loading {
    display: block;
    width: 100vw;
    max-width: 100%;
    height: var(--preview-height);
    border-radius: var(--radius-s);
    background: var(--ground);
    object-fit: contain;
  }

  button {
    margin-top: 3px;
    cursor: zoom-in;
  }

  .loading {
    display: grid;
    place-items: center;
  }

  .large {
    height: 70vh;
  }
</style>
