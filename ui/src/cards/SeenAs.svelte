<!-- A card with nothing on it but what another viewer would see. -->
<script lang="ts">
  import { ScanEye } from "lucide";
  import type { MemberId, MemberView } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { count } from "../shell/wording";
  import CardFields from "./CardFields.svelte";
  import CardNews from "./CardNews.svelte";
  import type { OpenCard } from "./open-cards.svelte";

  interface Props {
    member: MemberView;
    viewer: MemberId;
    open: OpenCard;
  }

  let { member, viewer, open }: Props = $props();
  const { hub, picture } = useDesk();
  const { view } = $derived(open);
</script>

<p class="row well accent prose">
  <Icon of={ScanEye} />As {picture.callsignOf(viewer)} sees it
</p>
{#if view}
  <CardNews {open} {hub} {picture} />
  <CardFields
    {member}
    card={view.card}
    located={view.located}
    gained={open.change?.gained}
  />
  <p class="small dim">
    They {view.located ? "see" : "do not see"} where {member.callsign} is.
    {#if view.devices.length > 0}
      They see {count(view.devices.length, "device")}.
    {/if}
  </p>
{:else if view === null}
  <p class="prose">They cannot see {member.callsign} at all.</p>
{/if}
