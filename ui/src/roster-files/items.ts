// Bringing a roster in from a file, and saving it as one.
import { Download, FileUp } from "lucide";
import { asDropped } from "../backend/backend";
import { chooseFiles } from "../controls/choose-files";
import type { MenuItem } from "../controls/menu";
import { saveExport } from "../exports/items";
import type { Desk } from "../shell/desk.svelte";
import { keysOf } from "../shell/tables";

const FORMATS = { xlsx: "xlsx", csv: "CSV" };

export function chooseRoster(desk: Desk): void {
  chooseFiles((files) => {
    const [file] = asDropped(files, desk.backend);
    if (file) desk.dialog = { kind: "roster", file };
  }, false);
}

export function rosterItems(desk: Desk): MenuItem[] {
  return [
    { label: "Import a roster…", icon: FileUp, act: () => chooseRoster(desk) },
    ...keysOf(FORMATS).map((format) => ({
      label: `Export the roster as ${FORMATS[format]}`,
      icon: Download,
      act: () =>
        saveExport(desk, `/roster?format=${format}`, `roster.${format}`),
    })),
  ];
}
