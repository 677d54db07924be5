<!-- The member's own ID card, to show at a cordon, and below it how this phone stands. -->
<script lang="ts">
  import type { MemberView } from "../../api/generated/api";
  import IdCard from "./IdCard.svelte";
  import PhoneFacts from "./PhoneFacts.svelte";

  let { me }: { me: MemberView } = $props();
</script>

<div class="page">
  <IdCard {me} />
  <PhoneFacts />
</div>

<style>
  div {
    overflow: hidden auto;
  }

  div > :global(section) {
    flex: none;
    padding: 14px;
    border: 1px solid var(--line);
    border-radius: var(--radius-l);
    background: var(--panel);
  }

  div :global(dl) {
    display: grid;
    align-items: baseline;
    gap: 9px var(--space-3);
    font-size: 14.5px;
    grid-template-columns: 100px minmax(0, 1fr);
  }
</style>
