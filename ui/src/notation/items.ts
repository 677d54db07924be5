// The coordinate formats and the units, as items of a menu.
import { Check, Crosshair, Ruler } from "lucide";
import type { Place } from "../api/generated/api";
import type { MenuItem } from "../controls/menu";
import { keysOf } from "../shell/tables";
import { formatCoordinate } from "./coordinates";
import { COORDINATE_FORMATS, UNIT_SYSTEMS } from "./formats";
import { coordinateFormat, unitSystem } from "./notation.svelte";

export function formatItems(example: Place): MenuItem[] {
  return keysOf(COORDINATE_FORMATS).map((format) => ({
    label: COORDINATE_FORMATS[format],
    icon: format === coordinateFormat.value ? Check : Crosshair,
    note: formatCoordinate(example, format),
    act: () => (coordinateFormat.value = format),
  }));
}

export function unitItems(): MenuItem[] {
  return keysOf(UNIT_SYSTEMS).map((system) => ({
    label: UNIT_SYSTEMS[system],
    icon: system === unitSystem.value ? Check : Ruler,
    note: system === "us" ? "ft, mi, acres" : "m, km, hectares",
    act: () => (unitSystem.value = system),
  }));
}
