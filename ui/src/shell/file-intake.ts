// Files that are dropped or picked: a map file becomes the map, anything else is read for zones.
import { Problem } from "../api/problem";
import type { DroppedFile } from "../backend/backend";
import { boundsOfZones, union, type Bounds } from "../zones/shape";
import type { Desk } from "./desk.svelte";
import { count } from "./wording";

async function importZones(
  { hub, picture, toasts, zoning, preferences }: Desk,
  name: string,
  content: Blob,
) {
  const { zones, skipped } = await hub.importZones(name, content);
  toasts.say(
    skipped.length > 0 ? "warn" : "good",
    `Imported ${count(zones.length, "zone")} from ${name}`,
    skipped.map((feature) => `Skipped ${feature.name}: ${feature.reason}`),
  );
  const [first, second] = zones;
  if (second) preferences.kept.tab = "zones";
  else if (first) {
    // Its panel must be open before the map is framed, or it would cover the zone.
    await picture.arrival(first.id);
    zoning.openId = first.id;
  }
  return boundsOfZones(zones);
}

export async function takeIn(desk: Desk, files: DroppedFile[]): Promise<void> {
  const { toasts, atlas, steering } = desk;
  const arrived: (Bounds | null)[] = [];
  for (const { name, read } of files) {
    const progress = toasts.say("busy", `Reading ${name}…`);
    try {
      const content = await read();
      if (/\.mbtiles$/i.test(name)) {
        const map = await atlas.add(name, content);
        toasts.say("good", `The map is now ${map.name}`);
      } else {
        arrived.push(await importZones(desk, name, content));
      }
    } catch (error) {
      const cause = Problem.of(error).message.replace(`${name}: `, "");
      toasts.failed(`${name} was not imported`, cause);
    }
    toasts.dismiss(progress);
  }
  steering.show(union(arrived.filter((bounds) => bounds !== null)));
}
