<!-- Says that a member is in an area for which their access level is too low. -->
<script lang="ts">
  import { ShieldX } from "lucide";
  import type { MemberView } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { breachInWords } from "./wording";

  let { member }: { member: MemberView } = $props();
  const { picture } = useDesk();
  const breach = $derived(breachInWords(member, picture));
</script>

{#if breach}
  <p class="row well small bad prose">
    <Icon of={ShieldX} />{breach}, but is inside it
  </p>
{/if}

<style>
  .well {
    background: var(--bad-wash);
  }
</style>
