// Frame times while the map is dragged over a small zone, a huge one, and huge overlays.
import type { Vertex } from "../../src/api/generated/api";
import type { Console } from "../rig/console";
import { near, STATION } from "../rig/places";
import { expect, test } from "../rig/test";

const DRAGS = 12;
const STEPS = 20;
const STEP_PX = 10;

function vertex(eastM: number, northM: number): Vertex {
  const { lat, lon } = near(eastM, northM);
  return [Number(lon.toFixed(7)), Number(lat.toFixed(7))];
}

/** A coast with bays at every scale, 20 km across, whose eastern shore passes the station. */
function coast(vertices: number): Vertex[] {
  return Array.from({ length: vertices }, (_, index) => {
    const turn = (2 * Math.PI * index) / vertices;
    const bays = [7, 61, 523, 4099, 30_011].map(
      (n) => Math.sin(n * turn) / (n + 5),
    );
    const radiusM = 10_000 * bays.reduce((a, b) => a + b, 1);
    return vertex(radiusM * Math.cos(turn) - 10_000, radiusM * Math.sin(turn));
  });
}

/** Times every frame of the drags, with those in which the map is painted anew after each. */
async function pan({ page }: Console, label: string): Promise<void> {
  const frames = await page.evaluateHandle(() => {
    const log = { times: [] as number[], running: true };
    const note = () => {
      log.times.push(performance.now());
      if (log.running) requestAnimationFrame(note);
    };
    requestAnimationFrame(note);
    return log;
  });
  for (let drag = 0; drag < DRAGS; drag++) {
    const way = drag % 2 === 0 ? STEP_PX : -STEP_PX;
    await page.mouse.move(800, 350);
    await page.mouse.down();
    await page.mouse.move(800 + way * STEPS, 350, { steps: STEPS });
    // Held still before it is let go, or the map would coast on.
    for (let frame = 0; frame < 5; frame++)
      await page.evaluate(() => new Promise(requestAnimationFrame));
    await page.mouse.up();
  }
  const times = await frames.evaluate((log) => {
    log.running = false;
    return log.times;
  });
  const gaps = times
    .slice(1)
    .map((time, index) => time - (times[index] ?? time))
    .sort((a, b) => a - b);
  const at = (share: number) =>
    gaps[Math.ceil(share * gaps.length) - 1]?.toFixed(0);
  console.log(
    `${label}: median ${at(0.5)} ms, p95 ${at(0.95)} ms, worst ${at(1)} ms, of ${gaps.length} frames`,
  );
}

async function panFarAndNear(desk: Console, label: string): Promise<void> {
  await desk.button("Fit everything").click();
  await pan(desk, `${label}, all in view`);
  await desk.find("shore");
  await desk.page.keyboard.press("Escape");
  await pan(desk, `${label}, at street level`);
}

// With no base map, whose tiles would be most of what is measured.
test.beforeEach(async ({ hub }) => {
  await hub.call("PATCH", "/settings", { map: null });
  await hub.member("Engine 4");
  await hub.marker("Shore", { point: STATION });
});

const zoneOf = (vertices: number) => ({
  name: "Island",
  geometry: { type: "Polygon", coordinates: [coast(vertices)] },
});

for (const vertices of [100, 500_000])
  test(`a zone of ${vertices} vertices`, async ({ hub, desk }) => {
    await hub.call("POST", "/zones", zoneOf(vertices));
    await desk.open();
    await panFarAndNear(desk, `Zone of ${vertices}`);
  });

const OVERLAYS = {
  "Line of 500000": () => [{ type: "LineString", coordinates: coast(500_000) }],
  "100000 points": () =>
    Array.from({ length: 100_000 }, (_, index) => ({
      type: "Point",
      coordinates: vertex(
        (index % 400) * -50,
        Math.floor(index / 400) * 80 - 10_000,
      ),
    })),
};

for (const [label, geometries] of Object.entries(OVERLAYS))
  test(`an overlay: ${label}`, async ({ page, hub, desk }) => {
    await hub.call("POST", "/zones", zoneOf(100));
    await desk.open();
    const features = geometries().map((geometry) => ({
      type: "Feature",
      properties: {},
      geometry,
    }));
    const chooser = page.waitForEvent("filechooser");
    await desk.button("Import a file").click();
    await (
      await chooser
    ).setFiles({
      name: "large",
      mimeType: "text/plain",
      buffer: Buffer.from(
        JSON.stringify({ type: "FeatureCollection", features }),
      ),
    });
    await desk.acceptImport();
    await expect(desk.map.locator(".leaflet-files-pane")).not.toHaveAttribute(
      "hidden",
    );
    await panFarAndNear(desk, label);
  });
