// The first minute with the demo incident.
import { expect, test } from "./rig/test";

test.use({ kind: "demo" });

test("the roster is live, filters as one types, and shows what is stale", async ({
  page,
  desk,
}) => {
  await desk.open();
  const rows = page.getByRole("listbox").getByRole("option");
  const filter = page.getByTestId("roster-filter");
  await expect(desk.tab("Units")).toContainText(/3\d/);
  await expect(page.getByRole("banner")).toContainText("DEMO");
  await expect(page.getByText(/^Hot zone.·.\d+$/)).toBeVisible();

  const icons = () =>
    desk.map
      .locator(".leaflet-members-pane canvas")
      .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const before = await icons();
  await expect.poll(async () => (await icons()) !== before).toBe(true);

  await filter.pressSequentially("engine 4");
  await expect(rows).toHaveText([/Engine 4/]);
  await expect(desk.talk).toHaveAttribute("data-state", "idle");

  await filter.fill("police");
  await expect(
    rows.filter({ hasText: "Position is stale" }).first(),
  ).toContainText(/\d+ min/);
  await filter.fill("nobody at all");
  await expect(page.getByText("Nobody matches")).toBeVisible();

  await filter.fill("okafor");
  await page.keyboard.press("Enter");
  await page.getByTestId("open-full-card").click();
  await expect(desk.dialog.getByAltText("Photo of Safety")).toHaveJSProperty(
    "complete",
    true,
  );
  await expect(desk.dialog.getByText("DEMO", { exact: true })).toBeVisible();
  await page.keyboard.press("Escape");

  await desk.tab("Log").click();
  await expect(page.getByRole("list", { name: "Latest events" })).toContainText(
    "talked on",
  );
});

test("the top bar keeps the incident's name and its last button while one searches", async ({
  page,
  hub,
  desk,
}) => {
  await hub.letPhonesJoin();
  await desk.open();
  await page.keyboard.press("Control+k");
  await expect(desk.searchBox).toBeFocused();
  await expect(desk.button("Settings")).toBeInViewport({ ratio: 1 });
  const name = page.getByTestId("incident").getByText("Station fire");
  expect(
    await name.evaluate((text) => text.scrollWidth - text.clientWidth),
  ).toBe(0);
});

test("a demo unit answers a private call", async ({ page, desk }) => {
  await desk.open();
  await page.getByTestId("roster-filter").fill("Patrol 3");
  await page.keyboard.press("Enter");
  await desk.holdSpace();
  for (const loud of [true, false, true]) {
    const level = async () =>
      Number(await page.getByTestId("level").getAttribute("aria-valuenow"));
    await expect
      .poll(async () => (await level()) > 20, { intervals: [20] })
      .toBe(loud);
  }
  await page.keyboard.up("Space");
  await expect(
    page.getByText(/Patrol 3 (is calling|called) you/),
  ).toBeVisible();
});
