// Markers on the map: placing, reading, removing, and making a zone of one.
import type { Marker, Page } from "../src/api/generated/api";
import { near, STATION, type Place } from "./rig/places";
import { expect, test } from "./rig/test";

test("a marker is placed with the tool, read, and removed", async ({
  page,
  hub,
  desk,
}) => {
  await hub.zone("Hot zone", STATION);
  await desk.open();
  const place = near(20, 20);
  await desk.button("Place a marker").click();
  await desk.clickAt(place);
  await desk.dialog.getByLabel("Note").fill("Low pressure");
  await desk.enter("Name", "Hydrant");
  await expect(desk.dialog).toBeHidden();
  const { items } = await hub.call<Page<Marker>>("GET", "/markers");
  expect(items.map(({ figure }) => figure)).toEqual([
    {
      point: {
        lat: expect.closeTo(place.lat, 4),
        lon: expect.closeTo(place.lon, 4),
      },
    },
  ]);

  await desk.openMarker(place);
  await expect(desk.markerCard).toContainText(
    /Hydrant.*Low pressure.*Placed by Command post at \d\d:\d\d/s,
  );
  await expect(desk.button("Make a zone of it")).toBeHidden();
  await desk.button("Remove").click();
  await desk.button("Remove marker").click();
  await expect(desk.markerCard).toBeHidden();
  await desk.tab("Log").click();
  await expect(page.getByRole("list", { name: "Latest events" })).toContainText(
    /removed the marker Hydrant.*placed the marker Hydrant/s,
  );
  await desk.clickAt(place);
  await expect(desk.panel).toBeVisible();
});

test("shapes from the field stay text, and an area or a circle becomes a zone", async ({
  page,
  hub,
  desk,
}) => {
  const { token } = await hub.device("Engine 4", near(-150, -100));
  await hub.device("Ladder 2", near(150, 110));
  await hub.zone("Hot zone", near(-40, -20));
  await desk.open();
  const markup = "<img src=x onerror=alert(1)>";
  const line = [near(-200, 100), near(-120, 80), near(-20, 100)];
  const area = [near(60, -100), near(160, -100), near(160, -20), near(60, -40)];
  const centre = near(70, 50);
  await hub.marker(markup, { line }, { color: "#000080" }, token);
  await hub.marker(
    "Debris",
    { area },
    { color: "#ffff00", note: "Glass and steel.\nKeep vehicles out." },
    token,
  );
  await hub.marker(
    "Landing site",
    { circle: { centre, radius_m: 30 } },
    {},
    token,
  );
  await hub.marker("Hydrant", { point: near(-60, 0) }, {}, token);

  await desk.openMarker(near(-160, 90));
  await expect(desk.markerCard.getByRole("heading")).toHaveText(markup);
  await expect(desk.markerCard).toContainText("Placed by Engine 4");
  await page.keyboard.press("Escape");
  await expect(desk.markerCard).toBeHidden();

  await desk.clickAt(near(110, -70));
  await desk.button("Make a zone of it").click();
  await expect(desk.panel).toBeVisible();
  await expect(desk.markerCard).toBeHidden();
  await desk.openMarker(near(40, 50));
  await desk.button("Make a zone of it").click();
  await expect
    .poll(() => hub.zones())
    .toMatchObject([
      { name: "Hot zone" },
      { name: "Debris", area_m2: expect.closeTo(7000, -3) },
      { name: "Landing site", circle: { radius_m: 30 } },
    ]);
});

test("markers are not painted again while only members move", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  await hub.zone("Hot zone", STATION, {
    circle: { ...STATION, radius_m: 300 },
  });
  for (let row = -10; row < 10; row++)
    await Promise.all(
      Array.from({ length: 50 }, (_, column) =>
        hub.marker(`Cone ${row}.${column}`, {
          point: near(column * 12 - 300, row * 12 + (row < 0 ? -40 : 40)),
        }),
      ),
    );
  await desk.open();
  await desk.openMarker(near(0, 40));
  await page.keyboard.press("Escape");
  const paints = await page.evaluateHandle(() => {
    const counts = { markers: 0, members: 0 };
    for (const pane of ["markers", "members"] as const) {
      const pen = document
        .querySelector<HTMLCanvasElement>(`.leaflet-${pane}-pane canvas`)
        ?.getContext("2d");
      if (!pen) throw new Error(`No canvas for ${pane}`);
      const clear = pen.clearRect.bind(pen);
      pen.clearRect = (...box) => {
        counts[pane]++;
        clear(...box);
      };
    }
    return counts;
  });
  const walk = async (eastM: number) => {
    await paints.evaluate((counts) =>
      Object.assign(counts, { markers: 0, members: 0 }),
    );
    await engine.walkTo(near(eastM, 0));
    await expect
      .poll(async () => (await paints.jsonValue()).members)
      .toBeGreaterThan(2);
  };
  // The first walk outlasts the sprites that are still being made.
  await walk(40);
  await walk(-40);
  expect((await paints.jsonValue()).markers).toBe(0);
});

test("a line is drawn, reshaped, moved and edited, and found in the list by keyboard", async ({
  page,
  hub,
  desk,
}) => {
  await hub.zone("Hot zone", STATION, {
    circle: { ...STATION, radius_m: 200 },
  });
  await desk.open();
  const at = ({ lat, lon }: Place) => ({
    lat: expect.closeTo(lat, 4),
    lon: expect.closeTo(lon, 4),
  });
  const hasLine = (...line: Place[]) =>
    expect
      .poll(() => hub.markers())
      .toMatchObject([{ figure: { line: line.map(at) } }]);

  await desk.button("Place a marker").click();
  await desk.radio("Line").click();
  await expect(desk.map).toHaveClass(/geoman-draw-cursor/);
  await desk.clickAt(near(-100, -60), near(0, -60), near(0, -60));
  await desk.enter("Name", "Supply");
  await hasLine(near(-100, -60), near(0, -60));

  await desk.showList("Markers");
  await page.getByRole("listbox", { name: "Markers" }).press("Enter");
  await expect(desk.markerCard).toContainText(/Line, \d+ m/);
  await desk.button("Reshape").click();
  await desk.drag(near(0, -60), near(50, -60), near(100, -60));
  await hasLine(near(-100, -60), near(100, -60));
  await desk.button("Move").click();
  await desk.clickAt(near(-50, 20));
  await hasLine(near(-150, 20), near(50, 20));

  await desk.button("Edit").click();
  await desk.radio("Water").click();
  await desk.button("blue").click();
  await desk.button("Save", desk.dialog).click();
  await expect
    .poll(() => hub.markers())
    .toMatchObject([{ name: "Supply", symbol: "water", color: "#58a6ff" }]);
});

test("an area and a circle are drawn, and a symbol names a point", async ({
  hub,
  desk,
}) => {
  await hub.zone("Hot zone", STATION, {
    circle: { ...STATION, radius_m: 200 },
  });
  await desk.open();
  const shapes = {
    Area: [near(0, 0), near(80, 0), near(0, -80), near(0, 0)],
    Circle: [near(-100, -50), near(-60, -50)],
  };
  for (const [kind, places] of Object.entries(shapes)) {
    await desk.button("Place a marker").click();
    await desk.radio(kind).click();
    await expect(desk.map).toHaveClass(/geoman-draw-cursor/);
    await desk.clickAt(...places);
    await desk.button("Place marker").click();
  }
  await desk.button("Place a marker").click();
  await desk.clickAt(near(100, 50));
  await desk.radio("Command post").click();
  await desk.button("Place marker").click();
  await expect
    .poll(() => hub.markers())
    .toMatchObject([
      { name: "Area", figure: { area: [{}, {}, {}] } },
      {
        name: "Circle",
        figure: { circle: { radius_m: expect.closeTo(40, -1) } },
      },
      { name: "Command post", symbol: "command_post" },
    ]);
});
