// Files dropped on the window. The real ones are read from the folder that CORDON_SAMPLES names.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { MemberView } from "../src/api/generated/api";
import { STATION } from "./rig/places";
import { expect, test } from "./rig/test";

const samples = process.env.CORDON_SAMPLES;

const REAL_FILES = [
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

for (const { name, zones, inside } of REAL_FILES) {
  test(`a member who walks into a zone of ${name} gets its capabilities`, async ({
    page,
    hub,
    desk,
  }) => {
    test.skip(!samples, "CORDON_SAMPLES is not set");
    const scout = await hub.device("Scout", inside);
    const engine = await hub.device("Engine 4", STATION);
    await desk.open();

    await desk.drop(name, readFileSync(join(samples ?? "", "zones", name)));
    await expect(
      page.getByText(`Imported ${zones} from ${name}`),
    ).toBeVisible();
    await expect
      .poll(async () => Math.abs((await desk.view()).lon - inside.lon))
      .toBeLessThan(0.5);

    await expect(page.getByText("No map here")).toBeVisible();

    await expect(page.getByText(`, ${Math.trunc(inside.lon)}.`)).toBeVisible();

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

test("a broken file changes nothing, and what is skipped is named", async ({
  page,
  hub,
  desk,
}) => {
  await hub.member("Engine 4");
  await desk.open();

  await desk.drop(
    "torn.geojson",
    '{"type": "FeatureCollection", "features": [',
  );
  await expect(page.getByRole("alert")).toContainText(
    /torn.geojson was not imported.*cut short/s,
  );
  await desk.drop("torn.mbtiles", "not a database");
  await expect(page.getByText("torn.mbtiles was not imported")).toBeVisible();
  expect(await hub.zones()).toEqual([]);

  const feature = (name: string, type: string, coordinates: unknown) => ({
    type: "Feature",
    properties: { name },
    geometry: { type, coordinates },
  });
  const corners = [
    [24.94, 60.17],
    [24.95, 60.17],
    [24.95, 60.175],
    [24.94, 60.17],
  ];
  const features = [
    feature("Sector A", "Polygon", [corners]),
    feature("Hydrant", "Point", corners[0]),
  ];
  await desk.drop(
    "plan.geojson",
    JSON.stringify({ type: "FeatureCollection", features }),
  );
  await expect(desk.panel.getByLabel("Zone name")).toHaveValue("Sector A");
  await expect(page.getByText("Skipped Hydrant")).toBeVisible();
});

test("a dropped MBTiles file becomes the map", async ({ page, hub, desk }) => {
  await hub.call("PATCH", "/settings", { map: null });
  await desk.open();
  await desk.drop(
    "harbour.mbtiles",
    readFileSync(
      join(import.meta.dirname, "../../assets/maps/helsinki.mbtiles"),
    ),
  );
  await expect(page.getByText("The map is now")).toBeVisible();
  await expect(page.getByText("OpenStreetMap contributors")).toBeVisible();
  await expect(desk.map.locator(".leaflet-tile-loaded").first()).toBeVisible();
});
