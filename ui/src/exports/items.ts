// Saving zones, markers and overlays as a file.
import { Download } from "lucide";
import { query } from "../api/routes";
import type { MenuItem } from "../controls/menu";
import type { Desk } from "../shell/desk.svelte";
import { keysOf } from "../shell/tables";

/** A zone or an overlay. Without one, everything is exported. */
export interface Subject {
  id: string;
  name: string;
}

const FORMATS = { geojson: "GeoJSON", kml: "KML" };

/** A name may hold what a file system forbids. */
function fileNameOf(name: string): string {
  return name.replace(/[^\p{L}\p{N}_-]+/gu, " ").trim() || "export";
}

function save(desk: Desk, format: keyof typeof FORMATS, subject?: Subject) {
  const name = `${fileNameOf(subject?.name ?? "incident")}.${format}`;
  const route = `/export?${query({ format, only: subject?.id ?? null })}`;
  return saveExport(desk, route, name);
}

export async function saveExport(
  { backend, toasts }: Desk,
  route: string,
  name: string,
) {
  const progress = toasts.say("busy", `Exporting ${name}…`);
  try {
    const path = await backend.saveFile(route, name);
    toasts.say("good", `Exported ${path ?? name}`);
  } catch (error) {
    toasts.failed(`${name} was not exported`, error);
  }
  toasts.dismiss(progress);
}

export function exportItems(desk: Desk, subject?: Subject): MenuItem[] {
  return keysOf(FORMATS).map((format) => ({
    label: `Export ${subject ? "" : "everything "}as ${FORMATS[format]}`,
    icon: Download,
    act: () => save(desk, format, subject),
  }));
}
