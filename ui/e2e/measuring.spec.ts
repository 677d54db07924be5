// The measuring tape, and the choice of units and coordinate format.
import { near, STATION } from "./rig/places";
import { expect, test } from "./rig/test";

test("distance, bearing and area are measured, and a point is taken back", async ({
  page,
  hub,
  desk,
}) => {
  await hub.zone("Hot zone", STATION, {
    circle: { ...STATION, radius_m: 200 },
  });
  await desk.open();
  const reading = desk.card("Measurement");
  await page.getByTestId("tool-measure").click();
  await desk.clickAt(near(-150, -100));
  await desk.pointAt(near(150, -100));
  await expect(reading).toContainText(/Distance\s*(299|30[0-2]) m.*E 90°/s);

  await desk.clickAt(near(150, -100), near(0, 0));
  await page.keyboard.press("Backspace");
  await desk.clickAt(near(150, 100));
  await page.keyboard.press("Enter");
  await desk.pointAt(STATION);
  await expect(reading).toContainText(
    /Distance\s*(499|50[0-3]) m.*N 0°.*Area\s*3 ha/s,
  );
  await expect(desk.panel).toBeHidden();
  await page.keyboard.press("Escape");
  await expect(reading).toBeHidden();
});

test("US units and a grid are used everywhere, and remembered", async ({
  page,
  hub,
  desk,
}) => {
  const hot = await hub.zone("Hot zone", STATION);
  await hub.marker("Plug", { point: STATION });
  await desk.open();
  await desk.button("Settings").click();
  await desk.dialog.getByLabel("Units").selectOption("US units");
  await desk.dialog.getByLabel("Coordinate format").selectOption("USNG");
  await page.reload();

  await expect(page.getByTestId("readout")).toContainText(
    /35V LG \d{5} \d{5}\s+\d+ ft/,
  );
  await desk.openMarker(STATION);
  await expect(desk.markerCard).toContainText("Point at 35V LG");
  await desk.openZone(hot);
  await expect(desk.panel).toContainText("5 ac");
  await desk.tab("Area").click();
  await desk.enter("Radius", "1000");
  await expect
    .poll(() => hub.zones())
    .toMatchObject([{ circle: { radius_m: 304.8 } }]);
});
