<!-- A new token, which the hub shows only this once. -->
<script lang="ts">
  import type { MemberView } from "../api/generated/api";
  import { joinLink } from "../backend/token";
  import CopyField from "../controls/CopyField.svelte";
  import Dialog from "../controls/Dialog.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { dispatches } from "./disciplines";

  interface Props {
    member: MemberView;
    token: string;
    onclose: () => void;
  }

  let { member, token, onclose }: Props = $props();
  const desk = useDesk();
  const identity = desk.hub.identity();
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
  {#await identity then pins}
    <CopyField
      label={dispatches(member.role)
        ? "Link that opens this console in a browser"
        : "Join link, which holds both"}
      value={joinLink(desk.link.url, token, pins)}
    />
  {:catch problem}
    <ProblemNote detail="No join link could be made. {problem.message}" />
  {/await}
  {#snippet actions()}
    <button class="button primary">Done</button>
  {/snippet}
</Dialog>
