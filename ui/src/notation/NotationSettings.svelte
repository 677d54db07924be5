<!-- The choice of coordinate format and units. -->
<script lang="ts">
  import Select from "../controls/Select.svelte";
  import {
    COORDINATE_FORMATS,
    coordinateFormat,
    keysOf,
    UNIT_SYSTEMS,
    unitSystem,
  } from "./notation.svelte";

  function optionsOf<Value extends string>(labels: Record<Value, string>) {
    return keysOf(labels).map((value) => ({ value, label: labels[value] }));
  }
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
