// The zone panel: preview, undo, presets, reporting and overlaps.
import { near, STATION } from "./rig/places";
import { expect, test } from "./rig/test";

test("a push is previewed in words and undone, and so is a deletion", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  await hub.device("Ladder 2", near(30, 0));
  const zone = await hub.zone("Hot zone", STATION);
  await desk.open();
  await desk.openZone(zone);
  await expect(desk.button("Undo")).toBeDisabled();

  await page.getByTestId("cap-call_group-deny").click();
  await page.getByTestId("cap-see_team-allow").click();
  const preview = page.getByTestId("preview");
  await expect(preview.getByRole("listitem")).toHaveText([
    "2 members lose group calls",
    "2 members gain team positions",
  ]);
  await expect(preview).toBeInViewport({ ratio: 1 });
  await expect(page.getByTestId("push")).toBeInViewport({ ratio: 1 });
  expect(engine.policy?.capabilities.call_group).toBe(true);
  await desk.push();
  await expect.poll(() => engine.policy?.capabilities.call_group).toBe(false);

  await desk.button("Undo").click();
  await expect.poll(() => engine.policy?.capabilities.call_group).toBe(true);
  await expect(page.getByTestId("cap-call_group-asis")).toBeChecked();

  await desk.button("Delete", desk.panel).click();
  await desk.button("Delete zone").click();
  await expect(desk.panel).toBeHidden();
  await desk.button("Undo").click();
  await expect(desk.panel).toContainText("2 inside");
});

test("a preset is saved with every rule, used on another zone, and deleted", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  const model = await hub.zone("Model", near(200, 0), {
    floor_rank: 3,
    reporting: { every_s: 2 },
  });
  const zone = await hub.zone("Court", STATION);
  await desk.open();
  await desk.openZone(model);
  await page.getByTestId("cap-share_group-deny").click();
  await desk.enter("App to disable", "maps");
  await desk.button("Disable camera").click();
  await desk.push();
  await desk.button("Save as a preset").click();
  await desk.dialog.getByLabel("Name").fill("No pictures");
  await desk.button("Save preset").click();
  await expect(desk.button("Delete this preset")).toBeVisible();

  await desk.openZone(zone);
  const presets = desk.panel.getByLabel("Preset", { exact: true });
  await presets.selectOption("No pictures");
  await desk.push();
  await expect
    .poll(() => engine.policy)
    .toMatchObject({
      capabilities: { share_group: false },
      floor_rank: 3,
      report_interval_s: 2,
      disabled_features: ["camera", "maps"],
    });

  await desk.button("Delete this preset").click();
  await desk.button("Delete preset").click();
  await expect(presets).not.toContainText("No pictures");
});

test("reporting is fixed, quickens near a point and near the console, and is switched off", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  const zone = await hub.zone("Hot zone", STATION);
  const interval = () => expect.poll(() => engine.policy?.report_interval_s);
  await desk.open();
  await desk.openZone(zone);
  await desk.tab("Reporting").click();

  await desk.radio("Fixed").click();
  await desk.enter("Report every", "12");
  await desk.push();
  await interval().toBe(12);

  await desk.radio("By distance").click();
  await desk.button("Pick a point on the map").click();
  await desk.clickAt(near(100, 0));
  await expect(page.getByText("Reports quicken near here")).toBeVisible();
  await desk.push();
  await interval().toBe(6);

  await page.getByLabel("Nearer to").selectOption("This console");
  await desk.button("Place it").click();
  await desk.clickAt(near(-50, 0));
  await expect(desk.panel).not.toContainText("is not on the map");
  await desk.push();
  await interval().toBe(3);

  await desk.radio("Off").click();
  await desk.push();
  await interval().toBe(120);
});

test("the panel warns before it silences this console, and says so afterwards", async ({
  page,
  hub,
  desk,
}) => {
  const zone = await hub.zone("Hot zone", STATION);
  await desk.open();
  await page.getByTestId("tool-console").click();
  await desk.clickAt(STATION);
  await desk.openZone(zone);
  await page.getByTestId("cap-listen-deny").click();
  await expect(desk.panel.getByRole("alert")).toContainText(
    "This console would lose listening",
  );
  await desk.push();
  await expect(page.getByText("No listening while in Hot zone")).toBeVisible();
  await desk.button("Override").click();
  await page.getByTestId("override-listen-allow").click();
  await expect(page.getByText("This console is restricted")).toBeHidden();
});

test("an overlap names the winner, which priority changes", async ({
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  await hub.zone("Quiet", STATION, { capabilities: { call_group: false } });
  const zone = await hub.zone("Search", near(30, 0), {
    capabilities: { call_group: true },
  });
  await desk.open();
  await desk.openZone(zone);
  await desk.tab("Area").click();
  await expect(desk.panel).toContainText(
    "Equal priority, so deny wins on group calls",
  );
  await desk.button("Raise the priority").click();
  await desk.enter("Exit margin", "40");
  await expect(desk.panel).toContainText("This zone wins on group calls");
  await desk.push();
  await expect.poll(() => engine.policy?.capabilities.call_group).toBe(true);
  expect((await hub.zones())[1]).toMatchObject({
    priority: 1,
    exit_margin_m: 40,
  });
});
