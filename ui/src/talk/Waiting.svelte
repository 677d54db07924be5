<!-- Who is queued behind a talker: the next one by name, and how many more. -->
<script lang="ts">
  import type { MemberId } from "../api/generated/api";
  import { useDesk } from "../shell/desk.svelte";

  let { members }: { members: MemberId[] } = $props();
  const { picture } = useDesk();
  const [next, ...rest] = $derived(members);
</script>

{#if next}
  <span class="warn">
    · next {next === picture.meId ? "you" : picture.callsignOf(next)}
    {#if rest.length > 0}+{rest.length}{/if}
  </span>
{/if}
