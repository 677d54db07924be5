// Writing rules, trying them, and seeing them fire.
import type { Page, Rule } from "../src/api/generated/api";
import { near, STATION } from "./rig/places";
import { expect, test } from "./rig/test";

test("a preset is tried in a dry run, refused at its field, saved, and fires", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  const ladder = await hub.device("Ladder 2", near(100, 0));
  await hub.device("Patrol 9", near(900, 0));
  await hub.call(
    "POST",
    "/readings",
    { sensor: "co_ppm", value: 350 },
    engine.token,
  );
  await desk.open();
  await desk.tab("Safety").click();
  await desk.radio("Rules").click();
  await desk.button("New rule…").click();
  await page.getByRole("button", { name: "Carbon monoxide" }).click();

  const run = page.getByRole("region", { name: "Dry run" });
  await expect(run).toContainText("Engine 4 would set it off at once");
  await expect(run).toContainText("Carbon monoxide 350 ppm at Engine 4");
  await expect(run.getByRole("listitem")).toContainText("Ladder 2");
  await expect(page.getByLabel("Measured from")).toHaveValue("subject");
  await page.getByLabel("If it is set off by").selectOption("Patrol 9");
  await expect(page.getByTestId("matches")).toContainText(
    "if that is Patrol 9",
  );
  await expect(run.getByRole("listitem")).not.toContainText("Ladder 2");

  const below = page.getByLabel("Below (ppm)");
  await below.fill("500");
  await desk.button("Save rule").click();
  await expect(below).toHaveAttribute("aria-invalid", "true");
  await below.fill("");
  await desk.button("Save rule").click();

  const rules = page.getByRole("list", { name: "Rules" });
  await expect(rules).toContainText(
    "When anyone reports carbon monoxide above 200 ppm",
  );
  await expect(rules).toContainText("Fired");
  await expect.poll(() => ladder.messages).toHaveLength(1);
  await desk.button("Pause Carbon monoxide").click();
  await expect(rules).toContainText("Paused");
});

test("a rule made through the API opens and saves unchanged", async ({
  page,
  hub,
  desk,
}) => {
  const zone = await hub.zone("Dock", STATION);
  const made = await hub.call<Rule>("POST", "/rules", {
    name: "Intricate",
    when: { inside: zone.id, for_s: 95 },
    who: { not: { card: { agency: "Port", rank: "Cadet" } } },
    then: [
      {
        warn: {
          text: "Out of {zone}",
          to: { within_m: 12.5, of: { zone: zone.id } },
        },
      },
      {
        form_talkgroup: {
          who: { discipline: "rescue" },
          nearest: 2,
          name: "Relief",
        },
      },
      { check: { answer_s: 45 } },
      { roll_call: {} },
      { distress: {} },
    ],
  });
  const rules = async () => (await hub.call<Page<Rule>>("GET", "/rules")).items;
  await desk.open();
  await desk.tab("Safety").click();
  await desk.radio("Rules 1").click();
  await page.getByText("Intricate").click();
  await desk.button("Save rule").click();
  await expect(desk.dialog).toBeHidden();
  expect(await rules()).toEqual([made]);

  await page.getByText("Intricate").click();
  await page
    .getByLabel("When", { exact: true })
    .selectOption("A reading passes a limit");
  await page.getByLabel("Sensor").fill("heart");
  await page.getByRole("option", { name: "heart_rate_bpm" }).click();
  await page.getByLabel("Above (bpm)").fill("190");
  await desk.button("Remove the action").first().click();
  await page
    .getByLabel("Action", { exact: true })
    .first()
    .selectOption("Raise distress");
  await desk.button("Save rule").click();
  await expect.poll(rules).toMatchObject([
    {
      when: { sensor: "heart_rate_bpm", above: 190 },
      then: [{ distress: {} }, ...made.then.slice(2)],
    },
  ]);

  await page.getByText("Intricate").click();
  await desk.button("Delete").click();
  await desk.button("Delete rule").click();
  await expect.poll(rules).toEqual([]);
});
