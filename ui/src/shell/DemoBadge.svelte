<!-- Says that nothing on this screen is real. -->
<script lang="ts">
  import { useDesk } from "./desk.svelte";

  const { picture } = useDesk();
</script>

{#if picture.settings.demo}
  <span class="badge" title="The responders are simulated">DEMO</span>
{/if}

<style>
  span {
    background: var(--demo-wash);
    color: var(--demo);
  }
</style>
