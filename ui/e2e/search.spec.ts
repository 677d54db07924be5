// The search box, by keyboard alone.
import { COORDINATE_FORMATS } from "../src/notation/formats";
import { startGeocoder } from "./rig/geocoder";
import { near, STATION } from "./rig/places";
import { expect, test } from "./rig/test";

test("members, zones, talkgroups, markers and commands are found, and typing never keys the radio", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  await hub.talkgroup("Fireground", [engine]);
  await hub.talkgroup("Rescue team", [engine]);
  await hub.zone("Hot zone", STATION);
  await hub.marker(
    "Töölö plug",
    { point: near(30, 30) },
    { symbol: "hydrant" },
  );
  await desk.open();

  await page.keyboard.press("Control+k");
  await page.keyboard.type("rescue");
  await page.keyboard.down("Space");
  await expect(desk.searchBox).toHaveValue("rescue ");
  await expect(desk.talk).toHaveAttribute("data-state", "idle");
  await page.keyboard.up("Space");
  await page.keyboard.press("Enter");
  await expect(desk.talk).toContainText("Rescue team");

  await desk.find("hot zone");
  await expect(desk.panel).toBeVisible();
  await desk.find("hydrant toolo");
  await expect(desk.markerCard).toContainText("Töölö plug");
  await desk.find("patch");
  await expect(desk.dialog).toContainText("Patch");
  await page.keyboard.press("Escape");

  await desk.find("engine 4");
  await expect(desk.talk).toContainText("Engine 4");
  await desk.holdSpace();
  await page.keyboard.up("Space");
});

test("each format of the cursor, copied and searched for, lands on the same place", async ({
  page,
  context,
  hub,
  desk,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await hub.zone("Hot zone", STATION);
  await desk.open();
  const place = near(40, -25);
  for (const format of Object.values(COORDINATE_FORMATS)) {
    await page.getByTestId("readout").click();
    await page.getByRole("menuitem").getByText(format, { exact: true }).click();
    await desk.pointAt(place);
    const shown = await page.getByTestId("cursor").innerText();
    await page.keyboard.press("c");
    await expect(page.getByText(`Copied ${shown}`)).toBeVisible();

    await page.keyboard.press("Control+k");
    await page.keyboard.press("Control+v");
    await page.keyboard.press("Enter");
    await expect(desk.card("Pin").getByRole("heading")).toHaveText(shown);
    await expect(desk.card("Pin")).toContainText("Read as");
    const [lat, lon] = (
      await desk.card("Pin").getByRole("listitem").last().innerText()
    )
      .split(",")
      .map(Number);
    expect({ format, lat, lon }).toEqual({
      format,
      lat: expect.closeTo(place.lat, 4),
      lon: expect.closeTo(place.lon, 4),
    });
    await page.keyboard.press("Escape");
  }
});

test("a coordinate is only pinned, until a marker or a zone is made of it", async ({
  page,
  hub,
  desk,
}) => {
  await desk.open();
  await desk.searchBox.fill("95.5N 200.5E");
  await expect(page.getByRole("alert")).toBeVisible();
  await desk.find("18S UJ 234 064");
  await expect(desk.card("Pin")).toContainText("to 100 m");
  expect((await desk.view()).lon).toBeCloseTo(-77.035, 2);
  expect([await hub.zones(), await hub.markers()]).toEqual([[], []]);

  await desk.button("Marker here").click();
  await desk.enter("Name", "Last seen");
  await desk.button("Zone here").click();
  await expect(desk.panel).toBeVisible();
  expect(await hub.markers()).toMatchObject([{ name: "Last seen" }]);
  expect(await hub.zones()).toMatchObject([
    { circle: { lat: expect.closeTo(38.889, 2) } },
  ]);
});

test("a street is found on the offline map", async ({ desk }) => {
  await desk.open();
  await desk.find("mikonkatu");
  await expect(desk.card("Pin")).toContainText(/Mikonkatu\s*Street/);
});

const geocoder = await startGeocoder();

test.describe("with a geocoder", () => {
  test.use({ config: `[maps]\nnominatim = "${geocoder.url}"\n` });

  test("addresses are searched for online only when asked for", async ({
    page,
    hub,
    desk,
  }) => {
    await hub.call("PUT", "/addresses/settings", { enabled: true });
    await desk.open();
    await page.keyboard.press("Control+k");
    await page.keyboard.type("1 quay road");
    await expect(
      page.getByRole("listbox", { name: "Results" }),
    ).toHaveAttribute("aria-busy", "false");
    await expect(desk.option("Search addresses online")).toBeVisible();
    expect(geocoder.asked).toEqual([]);
    await page.keyboard.press("Enter");
    await desk.option("Quay Road").click();
    await expect(desk.card("Pin")).toContainText("OpenStreetMap");
    expect(geocoder.asked).toEqual(["1 quay road"]);
  });
});

test("the results open below a distress", async ({ page, hub, desk }) => {
  const engine = await hub.device("Engine 4", STATION);
  await desk.open();
  await page.keyboard.press("Control+k");
  await engine.mayday();
  const distress = page.getByRole("region", { name: "Distress" });
  await expect(distress).toBeVisible();
  const [band, list] = [
    await distress.boundingBox(),
    await page.getByRole("listbox", { name: "Results" }).boundingBox(),
  ];
  expect(list?.y).toBeGreaterThan((band?.y ?? NaN) + (band?.height ?? NaN));
});
