<!-- A new token, which the hub shows only this once. -->
<script lang="ts">
  import type { MemberView } from "../api/generated/api";
  import { consoleLink } from "../backend/token";
  import CopyField from "../controls/CopyField.svelte";
  import Dialog from "../controls/Dialog.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { dispatches } from "./disciplines";

  interface Props {
    member: MemberView;
    token: string;
    onclose: () => void;
  }

  let { member, token, onclose }: Props = $props();
  const desk = useDesk();
</script>

<Dialog
  title="Token for {member.callsign}"
  widthPx={560}
  precious
  {onclose}
  onsubmit={onclose}
>
  <p>
    A device signs in with the hub's address and this token.
    <strong class="warn">Copy it now: it is not shown again.</strong>
  </p>
  <CopyField label="Token" value={token} />
  <CopyField label="Hub address" value={desk.link.url} />
  {#if dispatches(member.role)}
    <CopyField
      label="Link that opens this console in a browser"
      value={consoleLink(desk.link.url, token)}
    />
  {/if}
  {#snippet actions()}
    <button class="button primary">Done</button>
  {/snippet}
</Dialog>
