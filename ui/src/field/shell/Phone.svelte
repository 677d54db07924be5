<!-- Chooses the screen: the radio, or whatever stands between the responder and it. -->
<script lang="ts">
  import type { Door } from "../joining/door.svelte";
  import JoinScreen from "../joining/JoinScreen.svelte";
  import FieldScreen from "./FieldScreen.svelte";

  let { door }: { door: Door } = $props();
</script>

{#if door.field}
  <FieldScreen field={door.field} />
{:else}
  <JoinScreen {door} />
{/if}
