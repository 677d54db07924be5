// Overlays on the map and in their list, and exports.
import { readFileSync } from "node:fs";
import { block, collection, line } from "./rig/geojson";
import { near, STATION } from "./rig/places";
import { expect, test } from "./rig/test";

test("an overlay is read, renamed, recoloured, hidden and removed", async ({
  page,
  hub,
  desk,
}) => {
  await desk.open();
  await desk.drop(
    "mains.geojson",
    collection(
      line(
        { name: "Main 7", bore: "<i>300 mm</i>" },
        near(-200, -50),
        near(200, -50),
      ),
      block({ name: "Reservoir" }, 0, 0),
    ),
  );
  await desk.radio("Overlay").click();
  await desk.acceptImport();
  const pane = desk.map.locator(".leaflet-files-pane");
  await expect(pane).not.toHaveAttribute("hidden");
  expect(await hub.zones()).toEqual([]);

  await desk.clickAt(near(50, 50));
  await expect(desk.card("Feature")).toContainText("Reservoir");
  await desk.clickAt(near(-100, -50));
  await expect(desk.card("Feature")).toContainText(
    /Main 7.*bore\s*<i>300 mm<\/i>/s,
  );
  await desk.button("About the overlay").click();
  await desk.enter("Name", "Water");
  await expect(desk.card("Overlay").getByRole("heading")).toHaveText("Water");
  await desk.button("blue").click();
  await expect(desk.button("blue")).toHaveAttribute("aria-pressed", "true");

  await desk.button("Hide Water on this console").click();
  await expect(pane).toHaveAttribute("hidden");
  await page.reload();
  await expect(desk.button("Show Water on this console")).toBeVisible();
  await desk.find("water");
  await expect(pane).not.toHaveAttribute("hidden");

  await desk.button("Remove").click();
  await desk.button("Remove overlay").click();
  await expect(pane).toHaveAttribute("hidden");
  await desk.tab("Log").click();
  await expect(page.getByRole("list", { name: "Latest events" })).toContainText(
    /overlay Water was removed.*overlay Water was changed.*added the overlay mains/s,
  );
});

test("one zone, or everything, is exported and comes in again the same", async ({
  page,
  hub,
  desk,
}) => {
  const hot = await hub.zone("Hot/zone", STATION);
  await hub.zone("Staging", near(300, 0));
  await hub.marker("Plug", { point: near(20, 20) }, { symbol: "hydrant" });
  await desk.open();
  const saved = async (item: string) => {
    const coming = page.waitForEvent("download");
    await desk.item(item).click();
    const download = await coming;
    return [
      download.suggestedFilename(),
      readFileSync(await download.path()),
    ] as const;
  };

  await desk.openZone(hot);
  await desk.tab("Area").click();
  await desk.button("Export").click();
  const one = await saved("Export as GeoJSON");
  await desk.button("Export everything").click();
  const all = await saved("Export everything as KML");

  await desk.drop(...one);
  expect(await desk.acceptImport()).toBe(
    "Imported 1 zone from Hot zone.geojson",
  );
  expect((await hub.zones()).at(-1)?.area_m2).toBeCloseTo(hot.area_m2, -2);
  await desk.drop(...all);
  expect(await desk.acceptImport()).toBe(
    "Imported 2 zones and 1 marker from incident.kml",
  );
});
