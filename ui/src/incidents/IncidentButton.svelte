<!-- In the top bar: the gravest open incident, which leads to its panel, or the way to open one. -->
<script lang="ts">
  import { FlagTriangleRight } from "lucide";
  import IconButton from "../controls/IconButton.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import SeverityBadge from "./SeverityBadge.svelte";

  const desk = useDesk();
  const { incidents, zoning } = desk;
  const [leading, ...others] = $derived(incidents.open);

  function toggle() {
    if (incidents.shown && !zoning.open) incidents.hide();
    else if (leading) desk.showIncident(leading);
  }
</script>

{#if leading}
  <button
    class="row"
    title="The incident, and who is on scene"
    data-testid="incident"
    onclick={toggle}
  >
    <strong class="clip">{leading.name}</strong>
    <SeverityBadge severity={leading.severity} />
    {#if others.length > 0}
      <span class="small dim figures">+{others.length}</span>
    {/if}
  </button>
{:else}
  <IconButton
    icon={FlagTriangleRight}
    label="Incidents"
    onclick={() => (desk.dialog = { kind: "incidents" })}
  />
{/if}

<style>
  button {
    min-width: 130px;
    max-width: 30%;
    height: 28px;
    margin-inline: -6px;
    padding: 0 6px;
    border-radius: var(--radius-s);
  }

  button:hover {
    background: var(--hover);
  }
</style>
