// Drawing zones, and pushing their rules.
import { near, STATION } from "./rig/places";
import { expect, test } from "./rig/test";

test("a polygon is drawn, reshaped, renamed and deleted", async ({
  page,
  hub,
  desk,
}) => {
  const inside = await hub.device("Engine 4", STATION);
  const outside = await hub.device("Medic 1", near(90, 0));
  await desk.open();

  await desk.draw(
    "polygon",
    near(-50, -60),
    near(-50, 60),
    near(50, 0),
    near(-50, -60),
  );
  await expect(desk.panel).toContainText("1 inside");
  await expect(desk.ack(inside)).toBeVisible();
  await expect(page.getByTestId("tool-select")).toHaveAttribute(
    "aria-pressed",
    "true",
  );

  await desk.drag(near(50, 0), near(100, 10), near(150, 0));
  await expect(desk.ack(outside)).toBeVisible();

  const name = desk.panel.getByLabel("Zone name");
  await name.fill(" ");
  await name.press("Enter");
  await expect(desk.panel.getByRole("alert")).toContainText("empty");
  await name.fill("Hot zone");
  await name.press("Enter");
  await expect(page.getByText("Hot zone · 2")).toBeVisible();

  await desk.button("Delete", desk.panel).click();
  await desk.button("Keep").click();
  expect(await hub.zones()).toHaveLength(1);
  await desk.button("Delete", desk.panel).click();
  await desk.button("Delete zone").click();
  await expect(desk.panel).toBeHidden();
  expect(await hub.zones()).toEqual([]);
});

test("a circle is drawn, widened, moved and deleted, and Esc gives up a drawing", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  await desk.open();
  await desk.draw("polygon", near(0, 50), near(50, 50));
  await page.keyboard.press("Escape");

  await desk.draw("circle", near(-100, 0), near(-50, 0));
  await expect(desk.panel).toContainText("0 inside");
  const [zone, ...others] = await hub.zones();
  expect(others).toEqual([]);
  expect(zone && "circle" in zone && zone.circle.radius_m / 10).toBeCloseTo(
    5,
    0,
  );

  await desk.drag(near(-50, 0), near(-20, 0), near(30, 0));
  await expect(desk.ack(engine)).toBeVisible();
  await desk.drag(near(-100, 0), near(-140, 0), near(-180, 0));
  await expect(desk.ack(engine)).toBeHidden();

  await page.keyboard.press("Escape");
  await expect(desk.panel).toBeHidden();
  await desk.clickAt(near(-180, 60));
  await desk.button("Delete", desk.panel).click();
  await desk.button("Delete zone").click();
  await expect.poll(() => hub.zones()).toEqual([]);
});

test("a push is acknowledged by each device, enforced, and undone by walking out", async ({
  page,
  hub,
  desk,
}) => {
  const prompt = await hub.device("Engine 4", STATION);
  const slow = await hub.device("Ladder 2", near(30, 0));
  const away = await hub.device("Medic 1", near(-30, 0));
  const fireground = await hub.talkgroup("Fireground", [prompt, slow]);
  const zone = await hub.zone("Hot zone", STATION);
  slow.obedient = false;
  away.disconnect();
  await desk.open();
  await desk.openZone(zone);

  await desk.panel
    .getByLabel("Preset", { exact: true })
    .selectOption("Radio silence");
  await expect(page.getByTestId("cap-call_group-deny")).toBeChecked();
  await page.getByTestId("cap-see_team-allow").click();

  await desk.button("Close the panel").click();
  await expect(
    page.getByText("Changes to Hot zone are not pushed"),
  ).toBeVisible();
  expect(prompt.policy?.capabilities.call_group).toBe(true);
  await desk.button("Review").click();

  await expect(page.getByTestId("push")).toHaveText("Push to 3 members");
  await page.getByTestId("push").click();
  await expect(desk.ack(slow)).toHaveAttribute("data-state", "pending");
  await expect(desk.ack(slow)).toHaveAttribute("data-delivery", "delivered");
  await expect(desk.ack(away)).toHaveAttribute("data-delivery", "pending");
  await expect(desk.ack(away)).toHaveAttribute("data-state", "offline");
  await expect(desk.ack(prompt)).toHaveAttribute("data-state", "acknowledged");
  await expect
    .poll(() => slow.policy?.capabilities)
    .toMatchObject({ call_group: false, see_team: true });
  slow.acknowledge();
  await expect(desk.ack(slow)).toHaveAttribute("data-state", "acknowledged");

  prompt.press({ talkgroup: fireground.id });
  await expect.poll(() => prompt.heardOf("floor_refused")).toBe(1);

  await prompt.walkTo(near(200, 0));
  await expect(desk.ack(prompt)).toBeHidden();
  await expect
    .poll(() => prompt.policy?.capabilities)
    .toMatchObject({ call_group: true, see_team: false });
});
