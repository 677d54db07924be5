<!-- A picture in an ID card's frame, or a silhouette where there is none. -->
<script lang="ts">
  import { User } from "lucide";
  import type { MemberView } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";

  interface Props {
    member: MemberView | null;
    /** Shown instead of the member's photo: one that is not saved yet. */
    preview?: Blob | null;
    widthPx: number;
  }

  let { member, preview = null, widthPx }: Props = $props();
  const { hub } = useDesk();
  const id = $derived(member?.id);
  const version = $derived(member?.photo ?? null);
  let url = $state<string | null>(null);

  $effect(() => {
    let wanted = true;
    let made: string | null = null;
    const photo = preview ?? (id && version !== null ? hub.photo(id) : null);
    // A photo that cannot be fetched leaves the silhouette; the rest of the card is what matters.
    Promise.resolve(photo)
      .catch(() => null)
      .then((blob) => {
        if (blob && wanted) url = made = URL.createObjectURL(blob);
      });
    return () => {
      wanted = false;
      url = null;
      if (made) URL.revokeObjectURL(made);
    };
  });
</script>

<div
  class="dim"
  style:width="{widthPx}px"
  style:height="{Math.round(widthPx * 1.2)}px"
>
  {#if url}
    <img src={url} alt="Photo of {member?.callsign ?? 'the new member'}" />
  {:else}
    <Icon of={User} size={widthPx / 2} />
  {/if}
</div>

<style>
  div {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: center;
    overflow: hidden;
    border-radius: var(--radius);
    background: var(--pressed);
  }

  img {
    width: 100%;
    height: 100%;
    object-fit: cover;
  }
</style>
