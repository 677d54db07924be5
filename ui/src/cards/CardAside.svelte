<!-- Beside the full card: the member's capabilities, who has read the card, or whose eyes it is seen with. -->
<script lang="ts">
  import { untrack } from "svelte";
  import type { MemberId, MemberView } from "../api/generated/api";
  import Choices from "../controls/Choices.svelte";
  import MemberField from "../roster/MemberField.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import CapabilityList from "./CapabilityList.svelte";
  import Readers from "./Readers.svelte";

  let {
    member,
    as = $bindable(),
  }: { member: MemberView; as: MemberId | null } = $props();
  const { hub, picture } = useDesk();
  let page = $state(untrack(() => (as ? "as" : "capabilities")));
  const admin = $derived(picture.me?.role === "admin");
  const pages = $derived([
    { value: "capabilities", label: "Capabilities" },
    ...(admin || member.id === picture.meId
      ? [{ value: "readers", label: "Who has read it" }]
      : []),
    ...(admin ? [{ value: "as", label: "View as" }] : []),
  ]);

  function turnTo(next: string) {
    page = next;
    if (next !== "as") as = null;
  }
</script>

<div class="stack">
  {#if pages.length > 1}
    <Choices wide label="Show" value={page} choices={pages} onchoose={turnTo} />
  {/if}
  {#if page === "readers"}
    <Readers member={member.id} {hub} {picture} />
  {:else if page === "as"}
    <div class="stack viewer">
      <p class="dim">
        The card shows what this member would see of it now, and changes as they
        move. The journal notes that you looked.
      </p>
      <div class="row"><MemberField label="Viewer" bind:member={as} /></div>
    </div>
  {:else}
    <CapabilityList {member} />
  {/if}
</div>

<style>
  /* Room for the suggestions. */
  .viewer {
    min-height: 340px;
  }
</style>
