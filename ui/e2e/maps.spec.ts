import type { Locator } from "@playwright/test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import type { MapEntry } from "../src/api/generated/api";
import {
  archive,
  ARCHIVE_COLOR,
  serveMaps,
  TILE_COLOR,
  WMS_COLOR,
  type Color,
} from "./rig/map-server";
import { test as withPhone } from "./rig/phone";
import { expect, test } from "./rig/test";

const NIGHT = {
  water: [20, 48, 74],
  ground: [20, 26, 34],
  road: [68, 82, 101],
} satisfies Record<string, Color>;
const DAY_ROAD: Color = [255, 253, 244];
const SAMPLES = process.env.CORDON_SAMPLES;

let server: Awaited<ReturnType<typeof serveMaps>>;
test.beforeEach(async () => (server = await serveMaps()));
test.afterEach(() => server.close());

/** Waits until at least this share of the map's pixels have the colour. */
async function shows(map: Locator, color: Color, share: number): Promise<void> {
  const measure = async () => {
    const { data } = PNG.sync.read(await map.screenshot());
    let matching = 0;
    for (let at = 0; at < data.length; at += 4)
      if (
        color.every((part, n) => Math.abs(data.readUInt8(at + n) - part) <= 2)
      )
        matching += 1;
    return matching / (data.length / 4);
  };
  await expect.poll(measure).toBeGreaterThan(share);
}

test("with no map there is still the world", async ({ page, hub, desk }) => {
  await hub.call("PATCH", "/settings", { map: null });
  await desk.open();
  await shows(desk.map, NIGHT.water, 0.3);
  await shows(desk.map, NIGHT.ground, 0.15);
  await expect(page.getByText("Natural Earth")).toBeVisible();
});

test("the day style stays until it is switched back", async ({
  page,
  desk,
}) => {
  await desk.open();
  await shows(desk.map, NIGHT.road, 0.005);
  await desk.button("Switch the map to its day style").click();
  await shows(desk.map, DAY_ROAD, 0.005);
  await page.reload();
  await shows(desk.map, DAY_ROAD, 0.005);
});

for (const [file, color, share, credit] of [
  ["helsinki.mbtiles", NIGHT.road, 0.005, "OpenMapTiles"],
  ["monaco.pmtiles", NIGHT.road, 0.005, "© OpenStreetMap"],
  ["world-toner-raster.pmtiles", [130, 132, 134], 0.1, "Natural Earth"],
] satisfies [string, Color, number, string][]) {
  test(`${file} draws when it is dropped, whatever it is called`, async ({
    page,
    hub,
    desk,
  }) => {
    test.skip(!SAMPLES, "CORDON_SAMPLES is not set");
    await hub.call("PATCH", "/settings", { map: null });
    await desk.open();
    await desk.drop(
      "download",
      readFileSync(join(SAMPLES ?? "", "basemap", file)),
    );
    await expect(page.getByText("The map is now")).toBeVisible();
    await shows(desk.map, color, share);
    await expect(page.getByText(credit)).toBeVisible();
  });
}

test("a WMS lies over a tile server, and both stay when the network goes", async ({
  page,
  desk,
}) => {
  await desk.open();
  await desk.button("Maps and layers").click();
  await desk.dialog.getByRole("radio", { name: "Day" }).click();
  await desk.button("Add an online map").click();
  await desk.dialog.getByLabel("Address").fill(`${server.url}/{z}/{x}/{y}.png`);
  await desk.dialog.getByLabel("Name").fill("Topo");
  await desk.dialog.getByLabel("Credit").fill("<i>Survey Office</i>");
  await desk.button("Add").click();
  await expect(
    desk.dialog.getByRole("button", { name: /^Topo/ }),
  ).toHaveAttribute("aria-pressed", "true");
  await desk.button("Keep this area offline").click();
  await expect(desk.dialog).toContainText("Topo comes from a tile server");
  await desk.button("Cancel").click();
  await shows(desk.map, TILE_COLOR, 0.9);

  await desk.button("Maps and layers").click();
  await desk.button("Add an online map").click();
  await desk.dialog.getByRole("radio", { name: "WMS" }).click();
  await desk.dialog.getByLabel("Address").fill(`${server.url}/ows`);
  await desk.button("List its layers").click();
  await desk.dialog.getByLabel("Layer").selectOption("Fire perimeters");
  await desk.button("Add").click();
  await page.getByLabel("Opacity of Fire perimeters").fill("100");
  await desk.button("Close").click();
  await shows(desk.map, WMS_COLOR, 0.9);
  await expect(
    page.getByText("<i>Survey Office</i> · Fire perimeters"),
  ).toBeVisible();

  server.close();
  await page.reload();
  await shows(desk.map, WMS_COLOR, 0.75);
  await desk.button("Zoom in").click();
  await expect(
    page.getByText("Fire perimeters may be out of date"),
  ).toBeVisible();
  await shows(desk.map, WMS_COLOR, 0.75);
});

test("an area of a remote archive is sized, kept, shown with no network, and removed", async ({
  page,
  desk,
}) => {
  await desk.open();
  await desk.button("Switch the map to its day style").click();
  await desk.button("Maps and layers").click();
  await desk.button("Keep this area offline").click();
  await desk.button("Add an archive").click();
  await desk.dialog.getByLabel("Address").fill(`${server.url}/world.pmtiles`);
  await desk.button("Add").click();
  await expect(
    desk.dialog.getByRole("radio", { name: "To zoom 15" }),
  ).toBeChecked();
  await desk.dialog.getByLabel("Name").fill("Harbour");
  await desk.dialog.getByRole("button", { name: /^Download \d/ }).click();
  await expect(page.getByText("Harbour is offline now")).toBeVisible();

  server.close();
  await desk.button("Maps and layers").click();
  await desk.dialog.getByRole("button", { name: /^Harbour/ }).click();
  await desk.button("Close").click();
  await shows(desk.map, ARCHIVE_COLOR, 0.8);

  await desk.button("Maps and layers").click();
  await desk.button("Remove Harbour").click();
  await desk.button("Remove").click();
  await expect(
    page.getByRole("button", { name: "World outlines" }),
  ).toHaveAttribute("aria-pressed", "true");
});

test("the address search is off until it is switched on", async ({
  hub,
  desk,
}) => {
  await desk.open();
  await desk.button("Maps and layers").click();
  const search = desk.dialog.getByRole("switch", { name: "Look up addresses" });
  await expect(search).not.toBeChecked();
  await search.click();
  await expect(search).toBeChecked();
  expect(await hub.call("GET", "/addresses/settings")).toMatchObject({
    enabled: true,
  });
});

withPhone(
  "a phone gets every kind of map from the hub",
  async ({ hub, phone }) => {
    const strays: string[] = [];
    phone.page.on("request", (request) => {
      if (request.url().startsWith(server.url)) strays.push(request.url());
    });
    const map = phone.page.getByRole("application", { name: "Map" });
    await phone.tab("Map").tap();
    await phone.button("Switch the map to its day style").tap();
    await shows(map, DAY_ROAD, 0.005);

    const online = (path: string) =>
      hub.call<MapEntry>("POST", "/maps/online", {
        name: "Online",
        url: server.url + path,
      });
    for (const [{ id }, color] of [
      [await hub.call<MapEntry>("POST", "/maps", archive()), ARCHIVE_COLOR],
      [await online("/{z}/{x}/{y}"), TILE_COLOR],
      [await online("/world.pmtiles"), ARCHIVE_COLOR],
      [await online("/wms?layers=fire"), WMS_COLOR],
    ] as const) {
      await hub.call("PATCH", "/settings", { map: id });
      await shows(map, color, 0.7);
    }
    expect(strays).toEqual([]);
  },
);
