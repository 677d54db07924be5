// One picture for every console, and the same one after a crash.
import { Console } from "./rig/console";
import { near, STATION } from "./rig/places";
import { expect, test } from "./rig/test";

test("two consoles share one picture", async ({ browser, hub, desk }) => {
  const engine = await hub.device("Engine 4", STATION);
  const colleague = await hub.member("Desk 2", { role: "dispatcher" });
  const second = new Console(await browser.newPage(), hub);
  await second.open(colleague.token);
  await desk.open();

  await desk.draw("circle", near(-20, 0), near(40, 0));
  await expect(second.page.getByText("Zone 1 · 1")).toBeVisible();

  await second.clickAt(near(-50, 0));
  await second.page.getByTestId("cap-listen-deny").click();
  await second.page.getByTestId("push").click();
  await expect(desk.page.getByTestId("cap-listen-deny")).toBeChecked();
  await expect(desk.ack(engine)).toHaveAttribute("data-state", "acknowledged");

  await hub.call("DELETE", `/members/${colleague.id}`);
  await expect(
    second.page.getByRole("heading", { name: "Sign in" }),
  ).toBeVisible();
  await second.page.close();
});

test("after the hub is killed, everything is as it was", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  await hub.talkgroup("Fireground", [engine]);
  await hub.talkgroup("Medical", [engine]);
  const zone = await hub.zone("Hot zone", STATION, {
    capabilities: { call_group: false },
  });
  await desk.open();
  const medical = page.getByRole("group", { name: "Medical" });
  await medical.getByText("Medical").click();
  await medical.getByLabel("Volume").fill("0.4");
  await desk.tab("Zones").click();
  await desk.holdSpace();

  await hub.kill();
  await expect(
    page.getByText("No connection to the hub", { exact: true }),
  ).toBeVisible();
  await expect(desk.talk).toHaveAttribute("data-state", "idle");
  await page.keyboard.up("Space");
  await desk.draw("circle", near(-150, 0), near(-120, 0));
  await expect(page.getByText("This shape is not saved")).toBeVisible();

  await hub.start();
  await expect(page.getByRole("banner")).toContainText("Connected");
  await desk.button("Try again").click();
  await expect(desk.panel.getByLabel("Zone name")).toHaveValue("Zone 1");
  await desk.button("Close the panel").click();
  const { zoom } = await desk.view();
  await desk.button("Zoom out").click();
  await expect.poll(async () => (await desk.view()).zoom).toBe(zoom - 1);
  const view = await desk.view();

  await page.reload();
  await desk.drawn();
  const restored = await desk.view();
  expect(restored.zoom).toBe(view.zoom);
  expect(restored.lon).toBeCloseTo(view.lon, 4);
  await expect(desk.talk).toContainText("Medical");
  await expect(medical.getByLabel("Volume")).toHaveValue("0.4");
  await page.getByTestId(`zone-${zone.id}`).click();
  await expect(page.getByTestId("cap-call_group-deny")).toBeChecked();
  await expect(desk.ack(engine)).toBeVisible();
});
