<!-- What the marker tool is to draw. -->
<script lang="ts">
  import Choices from "../controls/Choices.svelte";
  import { MARKER_TOOLS } from "../map/tools";
  import { useDesk } from "../shell/desk.svelte";
  import { keysOf } from "../shell/tables";
  import { FIGURES } from "./symbols";

  const { steering } = useDesk();
  const CHOICES = keysOf(MARKER_TOOLS).map((tool) => ({
    value: tool,
    label: FIGURES[MARKER_TOOLS[tool]].label,
  }));
</script>

{#if steering.tool in MARKER_TOOLS}
  <div class="floating">
    <Choices
      wide
      label="Kind of marker"
      value={steering.tool}
      choices={CHOICES}
      onchoose={(tool) => (steering.tool = tool)}
    />
  </div>
{/if}

<style>
  div {
    width: 240px;
    padding: 3px;
    pointer-events: auto;
  }
</style>
