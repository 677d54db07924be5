<!-- The map's place on the screen. The map itself is fetched only when it is first wanted. -->
<script lang="ts">
  import { Map as MapIcon } from "lucide";
  import EmptyNote from "../../controls/EmptyNote.svelte";
  import { useField } from "../field.svelte";

  const field = useField();
</script>

<div class="page">
  {#await import("./FieldMap.svelte")}
    <EmptyNote icon={MapIcon}>Loading the map…</EmptyNote>
  {:then { default: FieldMap }}
    <FieldMap />
  {:catch}
    <EmptyNote icon={MapIcon}>
      The map needs a connection the first time that it is opened.
      {#if field.online}
        <!-- A browser remembers a failed import until the page is loaded afresh. -->
        <button class="button" onclick={() => location.reload()}>
          Reload the page
        </button>
      {/if}
    </EmptyNote>
  {/await}
</div>

<style>
  div {
    position: relative;
    justify-content: center;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius-l);
    isolation: isolate;
  }
</style>
