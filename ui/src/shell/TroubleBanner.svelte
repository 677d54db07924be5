<!-- The two failures that nobody may miss: the picture is not live, or it is not being recorded. -->
<script lang="ts">
  import { TriangleAlert } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "./desk.svelte";
  import { capitalised } from "./wording";

  const desk = useDesk();
  const offline = $derived(desk.link.state !== "online");
</script>

{#if offline || !desk.picture.recording}
  <p class="row" role="alert">
    <Icon of={TriangleAlert} size={18} />
    {#if offline}
      <strong>No connection to the hub</strong>
      <span class="clip">
        This is the last known picture, and nobody can hear you. Reconnecting…
        {capitalised(desk.link.detail ?? "")}
      </span>
    {:else}
      <strong>Not recorded</strong>
      <span class="clip">
        The hub cannot write to its disk. Everything still works, but would be
        lost in a restart. Free some space.
      </span>
    {/if}
  </p>
{/if}

<style>
  p {
    flex: none;
    height: 40px;
    padding: 0 14px;
    background: var(--alarm);
  }

  strong {
    flex: none;
    text-transform: uppercase;
  }
</style>
