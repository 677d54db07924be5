<!-- The choice of coordinate format and units. -->
<script lang="ts">
  import Select from "../controls/Select.svelte";
  import { optionsOf } from "../shell/tables";
  import { COORDINATE_FORMATS, UNIT_SYSTEMS } from "./formats";
  import { coordinateFormat, unitSystem } from "./notation.svelte";
</script>

<div class="row">
  <Select
    label="Coordinate format"
    options={optionsOf(COORDINATE_FORMATS)}
    bind:value={coordinateFormat.value}
  />
  <Select
    label="Units"
    options={optionsOf(UNIT_SYSTEMS)}
    bind:value={unitSystem.value}
  />
</div>
