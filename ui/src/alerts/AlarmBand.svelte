<!-- The alarms' place in the page. It keeps their room while a dialog carries them. -->
<script lang="ts">
  import Alarms from "./Alarms.svelte";
  import { modals } from "./modals.svelte";
</script>

<div style:visibility={modals.top && "hidden"}><Alarms /></div>

<style>
  div {
    flex: none;
  }
</style>
