// Every kind of zone beyond the plain polygon and circle, made and changed from the console.
import type { Vertex } from "../src/api/generated/api";
import { near, STATION, type Place } from "./rig/places";
import { expect, test } from "./rig/test";

const vertex = ({ lat, lon }: Place): Vertex => [lon, lat];

test("a hole is cut, a part is added, and the last change is undone", async ({
  page,
  hub,
  desk,
}) => {
  const middle = await hub.device("Engine 4", STATION);
  const apart = await hub.device("Medic 1", near(-150, 0));
  const zone = await hub.zone("Hot zone", STATION);
  await desk.open();
  await desk.openZone(zone);
  await desk.tab("Area").click();

  await desk.amend("Cut a hole", near(-30, -20), near(0, 30), near(120, -40));
  await expect(page.getByText("No hole was cut")).toBeVisible();
  await desk.button("Dismiss").click();
  await desk.amend("Cut a hole", near(-30, -20), near(0, 30), near(30, -20));
  await expect(desk.panel).toContainText("1 part and 1 hole");
  await expect(desk.ack(middle)).toBeHidden();

  await desk.amend(
    "Add a part",
    near(-120, -20),
    near(-150, 30),
    near(-175, -20),
  );
  await expect(desk.panel).toContainText("2 parts and 1 hole");
  await expect(desk.ack(apart)).toBeVisible();

  await desk.button("Undo", desk.panel).click();
  await expect(desk.ack(apart)).toBeHidden();
  await desk.button("Fill the holes").click();
  await expect(desk.ack(middle)).toBeVisible();
});

test("the place where an outline crosses itself is shown", async ({
  page,
  hub,
  desk,
}) => {
  const bowTie = [near(-50, -50), near(50, 50), near(50, -50), near(-50, 50)];
  const zone = await hub.zone("Knot", STATION, {
    circle: undefined,
    geometry: { type: "Polygon", coordinates: [bowTie.map(vertex)] },
  });
  await desk.open();
  await desk.openZone(zone);
  await expect(desk.panel).toContainText("The outline crosses itself");
  await desk.button("Show where").click();
  await expect(page.getByText("The outline crosses here")).toBeInViewport();
  expect((await desk.view()).lat).toBeCloseTo(STATION.lat, 4);
});

test("a circle moves with a member, is resized on the way, and is pinned", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", near(-100, 0));
  const medic = await hub.device("Medic 1", near(80, 0));
  await desk.open();
  await page.getByTestId("tool-around").click();
  await desk.clickAt(near(-100, 0));
  await expect(desk.panel).toContainText("Moves with Engine 4");
  await expect(desk.ack(medic)).toBeHidden();

  await engine.walkTo(STATION);
  await expect(desk.ack(medic)).toBeVisible();
  await desk.drag(near(100, 0), near(70, 0), near(40, 0));
  await expect(desk.ack(medic)).toBeHidden();
  await expect(desk.panel).toContainText("Moves with Engine 4");

  await desk.button("Pin").click();
  await expect(desk.panel).not.toContainText("Moves with");
  await engine.walkTo(near(-150, 0));
  await expect(desk.panel).toContainText("0 inside");
});

test("a zone follows the view without taking clicks, until it is locked", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  await hub.zone("Staging", near(-100, 0));
  const far = await hub.device("Medic 1", near(0, 280));
  await desk.open();
  await page.getByTestId("tool-view").click();
  await desk.item("Following").click();
  await expect(page.getByText("View 1 follows your view")).toBeVisible();
  await expect(desk.ack(engine)).toBeVisible();
  await expect(desk.ack(far)).toBeHidden();

  await desk.button("Zoom out").click();
  await expect(desk.ack(far)).toBeVisible();
  await desk.button("Close the panel").click();
  await expect(
    page.getByText("View 1 follows your view · 2 inside"),
  ).toBeVisible();
  await desk.clickAt(near(-100, 40));
  await expect(desk.panel.getByLabel("Zone name")).toHaveValue("Staging");
  await desk.clickAt(near(-200, -100));
  await expect(desk.panel).toBeHidden();

  await desk.button("Lock").click();
  await expect(page.getByText("follows your view")).toBeHidden();
  expect((await hub.zones()).map(({ follows }) => follows)).toEqual([
    null,
    null,
  ]);
  await desk.tab("Log").click();
  await expect(page.getByText("View 1 was made")).toBeVisible();
  await expect(page.getByText("was reshaped")).toHaveCount(0);
});

test("on a map panned round the world, a locked view and a drawn circle mean what is seen", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  const { hub: id } = engine.updates.find((u) => u.type === "snapshot") ?? {};
  const turned = ({ lat, lon }: Place) => ({ lat, lon: lon + 360 });
  await page.addInitScript(
    ([key, view]) => localStorage.setItem(key, JSON.stringify({ view })),
    [`cordon.console.${id}`, { ...turned(STATION), zoom: 17 }] as const,
  );
  await desk.open();
  expect((await desk.view()).lon).toBeGreaterThan(360);

  await desk.draw("circle", turned(near(-30, 0)), turned(near(30, 0)));
  await expect(desk.ack(engine)).toBeVisible();
  await page.keyboard.press("Escape");
  await desk.clickAt(turned(near(-60, 0)));
  await expect(desk.panel.getByLabel("Zone name")).toHaveValue("Zone 1");

  await page.getByTestId("tool-view").click();
  await desk.item("Locked").click();
  await expect(desk.panel.getByLabel("Zone name")).toHaveValue("View 1");
  await expect(desk.ack(engine)).toBeVisible();
});

test("a view of the whole world holds members on every side of it", async ({
  page,
  hub,
  desk,
}) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  for (const lon of [-179.5, -60, 60, 179.5])
    await hub.device(`Ship ${lon}`, { lat: 10, lon });
  await desk.open();
  expect((await desk.view()).zoom).toBe(2);
  await page.getByTestId("tool-view").click();
  await desk.item("Locked").click();
  await expect(desk.panel).toContainText("4 inside");
});

test("a zone with no shape binds an agency wherever it is, and the map takes no notice", async ({
  page,
  hub,
  desk,
}) => {
  const patrol = await hub.device("Patrol 3", STATION, {
    card: { agency: "County Police" },
  });
  const engine = await hub.device("Engine 4", near(50, 0));
  await desk.open();
  await page.getByTestId("tool-who").click();
  await desk.dialog.getByLabel("Name").fill("Police");
  await desk.button("Condition").click();
  await desk.dialog.getByLabel("Value").fill("County Police");
  await desk.button("Add zone").click();
  await expect(desk.panel).toContainText("1 inside · no shape");

  await page.getByTestId("cap-call_group-deny").click();
  await desk.push();
  await expect.poll(() => patrol.policy?.capabilities.call_group).toBe(false);
  expect(engine.policy?.capabilities.call_group).toBe(true);

  await page.reload();
  await desk.drawn();
  await desk.button("Fit everything").click();
  await desk.clickAt(STATION);
  await expect(page.getByTestId("short-card")).toContainText(
    "No group calls as one of Police",
  );
  await desk.tab("Zones").click();
  await page.getByText("no shape · 1 rule").click();
  await desk.tab("Area").click();
  await expect(desk.panel).toContainText("everyone whom its selector picks");
  expect((await desk.view()).lat).toBeCloseTo(STATION.lat, 3);
});

test("a zone of 100,000 corners is drawn with few of them, and clicked by its exact shape", async ({
  page,
  hub,
  desk,
}) => {
  const CORNERS = 100_000;
  const ring = Array.from(
    { length: CORNERS },
    (_, corner): [number, number] => {
      const turn = (2 * Math.PI * corner) / CORNERS;
      const radiusM = 150 + 50 * Math.cos(4 * turn);
      const { lat, lon } = near(
        radiusM * Math.cos(turn),
        radiusM * Math.sin(turn),
      );
      return [lon, lat];
    },
  );
  await hub.call("POST", "/zones", {
    name: "Clover",
    geometry: { type: "Polygon", coordinates: [ring] },
  });
  await desk.open();
  const drawn = await page.evaluateHandle(() => {
    const pen = document
      .querySelector<HTMLCanvasElement>(".leaflet-overlay-pane canvas")
      ?.getContext("2d");
    if (!pen) throw new Error("No canvas for the zones");
    const [counted, lineTo] = [{ lines: 0 }, pen.lineTo.bind(pen)];
    pen.lineTo = (x, y) => {
      counted.lines++;
      lineTo(x, y);
    };
    return counted;
  });
  await desk.clickAt(near(75, 75));
  await desk.drag(STATION, near(20, 0), near(40, 0));
  await expect(desk.panel).toBeHidden();
  await expect
    .poll(async () => (await drawn.jsonValue()).lines)
    .toBeGreaterThan(50);
  expect((await drawn.jsonValue()).lines).toBeLessThan(5000);
  await desk.clickAt(near(66, 66));
  await expect(desk.panel).toBeVisible();
});
