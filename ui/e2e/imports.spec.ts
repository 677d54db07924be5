// Files dropped on the window: the preview, the choices in it, and what comes in.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { MemberView } from "../src/api/generated/api";
import { block, collection, line, point } from "./rig/geojson";
import { near, STATION } from "./rig/places";
import { sample } from "./rig/samples";
import { expect, test } from "./rig/test";

const REAL_ZONES = [
  {
    name: "marshall-fire-perimeter.geojson",
    zones: "1 zone",
    inside: { lat: 39.955, lon: -105.18 },
  },
  {
    name: "duval-evacuation.kml",
    zones: "6 zones",
    inside: { lat: 30.45, lon: -81.45 },
  },
];

for (const { name, zones, inside } of REAL_ZONES) {
  test(`a member who walks into a zone of ${name} gets its capabilities`, async ({
    page,
    hub,
    desk,
  }) => {
    const file = sample(`zones/${name}`);
    const scout = await hub.device("Scout", inside);
    const engine = await hub.device("Engine 4", STATION);
    await desk.open();

    await desk.drop(name, file);
    expect(await desk.acceptImport()).toBe(`Imported ${zones} from ${name}`);
    expect(Math.abs((await desk.view()).lon - inside.lon)).toBeLessThan(0.5);

    const [id = ""] = (
      await hub.call<MemberView>("GET", `/members/${scout.id}`)
    ).zones;
    await desk.openZone({ id });
    await desk.tab("Area").click();
    await expect(desk.panel).toContainText("too many corners");
    await desk.tab("Rules").click();
    await page.getByTestId("cap-call_group-deny").click();
    await page.getByTestId("push").click();
    await expect.poll(() => scout.policy?.capabilities.call_group).toBe(false);
    expect(engine.policy?.capabilities.call_group).toBe(true);

    await engine.walkTo(inside);
    await expect(desk.ack(engine)).toHaveAttribute(
      "data-state",
      "acknowledged",
    );
    await expect.poll(() => engine.policy?.capabilities.call_group).toBe(false);
  });
}

const REAL_FILES = [
  {
    path: "zones/flagler-evacuation-stateplane.zip",
    format: "Shapefile",
    brings: /\d zones/,
    lon: -81.3,
  },
  {
    path: "zones/flagler-evacuation.kmz",
    format: "KMZ",
    brings: /\d zones/,
    lon: -81.3,
  },
  {
    path: "tracks/kilimanjaro-no-times.gpx",
    format: "GPX",
    brings: /an overlay/,
    lon: 37.3,
  },
  {
    path: "cap/canada-thunderstorm-update.xml",
    format: "CAP",
    brings: /zone/,
    lon: -82.6,
  },
];

for (const { path, format, brings, lon } of REAL_FILES) {
  test(`${path} is known by its content, and previewed where it lies`, async ({
    hub,
    desk,
  }) => {
    const file = sample(path);
    await desk.open();
    await desk.drop("download.mbtiles", file);
    await desk.previewed();
    await expect(desk.preview).toContainText(format);
    await expect.poll(async () => (await desk.view()).lon).toBeCloseTo(lon, 0);
    await expect(desk.map.locator(".leaflet-preview-pane")).not.toHaveAttribute(
      "hidden",
    );
    expect(await hub.zones()).toEqual([]);
    expect(await desk.acceptImport()).toMatch(brings);
  });
}

test("features are chosen in the list and on the map, named by an attribute, and what is skipped is told", async ({
  page,
  hub,
  desk,
}) => {
  await desk.open();
  const chooser = page.waitForEvent("filechooser");
  await desk.button("Import a file").click();
  const plan = collection(
    block({ name: "North", code: "<b>A</b>" }, 0, 120),
    block({ name: "South", code: "B" }, 0, -120),
    block({ name: "East", code: "C" }, 150, 0),
    point({ name: "Plug", code: "H1" }, near(-60, 0)),
    line({ name: "Supply", code: "L" }, near(-100, -100), near(-100, 200)),
    { type: "Feature", properties: { name: "Nowhere" }, geometry: null },
  );
  await (
    await chooser
  ).setFiles({
    name: "plan",
    mimeType: "text/plain",
    buffer: Buffer.from(plan),
  });
  await expect(desk.preview).toContainText(
    "3 zones, 1 marker and an overlay of 1 feature",
  );
  await expect(
    desk.preview.getByRole("list", { name: "Skipped" }),
  ).toContainText("Nowhere");

  await desk.clickAt(near(50, -70));
  await expect(desk.option("South")).toHaveAttribute("aria-selected", "false");
  await page.getByLabel("Filter features").fill("east");
  await desk.button("None").click();
  await page.getByLabel("Filter features").fill("");
  await page.getByLabel("Name by").selectOption("code");
  await expect(desk.option("<b>A</b>")).toHaveAttribute(
    "aria-selected",
    "true",
  );
  await desk.radio("Hydrant").click();

  expect(await desk.acceptImport()).toBe(
    "Imported 1 zone, 1 marker and an overlay from plan",
  );
  await expect(desk.panel.getByLabel("Zone name")).toHaveValue("<b>A</b>");
  expect(await hub.markers()).toMatchObject([
    { name: "H1", symbol: "hydrant" },
  ]);
});

test("files wait in line, and one that is broken or cancelled changes nothing", async ({
  page,
  hub,
  desk,
}) => {
  await desk.open();
  await desk.drop(
    "torn.geojson",
    '{"type": "FeatureCollection", "features": [',
  );
  await desk.drop("first.geojson", collection(block({ name: "First" }, 0, 0)));
  await desk.drop(
    "second.geojson",
    collection(block({ name: "Second" }, 0, 0)),
  );
  await expect(desk.preview.getByRole("alert")).toContainText("cut short");
  await expect(desk.preview).toContainText("2 more files");
  await desk.button("Cancel").click();
  await expect(desk.option("First")).toBeVisible();
  await desk.button("Cancel").click();
  await expect(desk.option("Second")).toBeVisible();
  await desk.acceptImport();
  expect(await hub.zones()).toMatchObject([{ name: "Second" }]);

  await desk.drop("torn", "SQLite format 3\0 and no more");
  await expect(page.getByText("torn was not imported")).toBeVisible();
});

test("swapped coordinates and a missing projection are put right in the panel", async ({
  hub,
  desk,
}) => {
  await desk.open();
  await desk.drop(
    "swapped.geojson",
    collection(point({ name: "Boulder" }, { lat: -105.2, lon: 40 })),
  );
  await desk.button("Swap them").click();
  await desk.acceptImport();

  await desk.drop(
    "grid.geojson",
    collection(
      point({ name: "Monument" }, { lon: 323_479.93, lat: 4_306_481.42 }),
    ),
  );
  await desk.enter("EPSG code", "1");
  await expect(desk.preview.getByRole("alert")).toContainText("EPSG:1");
  await desk.enter("EPSG code", "32618");
  await desk.acceptImport();
  expect((await hub.markers()).map(({ figure }) => figure)).toEqual([
    { point: { lat: 40, lon: -105.2 } },
    {
      point: {
        lat: expect.closeTo(38.889484, 5),
        lon: expect.closeTo(-77.035278, 5),
      },
    },
  ]);
});

test("a code page that was guessed can be changed", async ({ desk }) => {
  await desk.open();
  await desk.drop(
    "wells.csv",
    Buffer.from("name,lat,lon\n\xcc\xee\xf1\xf2,60.17,24.94\n", "latin1"),
  );
  await desk.preview.getByLabel("Code page").selectOption("windows-1251");
  await expect(desk.option("Мост")).toBeVisible();
});

test("a dropped MBTiles file becomes the map, whatever it is called", async ({
  page,
  hub,
  desk,
}) => {
  await hub.call("PATCH", "/settings", { map: null });
  await desk.open();
  await desk.drop(
    "harbour.db",
    readFileSync(
      join(import.meta.dirname, "../../assets/maps/helsinki.mbtiles"),
    ),
  );
  await expect(page.getByText("The map is now")).toBeVisible();
  await expect(page.getByText("OpenStreetMap contributors")).toBeVisible();
  await expect(desk.map.locator(".leaflet-tile-loaded").first()).toBeVisible();
});
