// Distress at the console: the banner, the alarm, and the three things that can be done about it.
import type { Page } from "@playwright/test";
import { near, STATION } from "./rig/places";
import { listenToSpeaker, toneWav } from "./rig/sound";
import { expect, test } from "./rig/test";

const ALARM_HZ = 1400;
/** 660, as the ear rounds it. */
const WARNING_HZ = 700;

const banner = (page: Page, callsign: string) =>
  page.getByRole("alert", { name: `Distress: ${callsign}` });

/** Whether the alarm comes out of the speaker during one whole round of it. */
function alarmSounds(page: Page): Promise<boolean> {
  return page.evaluate(async (pitchHz) => {
    const [ear] = (window as unknown as { ears: Set<number>[] }).ears;
    ear?.clear();
    await new Promise((over) => setTimeout(over, 1300));
    return ear?.has(pitchHz) ?? false;
  }, ALARM_HZ);
}

test("two alerts show at once, and each is shown, acknowledged and cleared by itself", async ({
  page,
  hub,
  desk,
}) => {
  await hub.zone("Hot zone", STATION);
  const engine = await hub.device("Engine 4", STATION);
  const ladder = await hub.device("Ladder 2", near(-60, -60));
  const patrol = await hub.device("Patrol 9", near(3000, 0));
  await hub.talkgroup("Fireground", [engine, ladder]);
  await desk.open();
  await engine.mayday();
  await patrol.mayday();

  const [first, second] = [banner(page, "Engine 4"), banner(page, "Patrol 9")];
  await expect(first).toContainText("in Hot zone");
  await expect(first).toContainText("Ladder 2 (85 m NE 45°)");
  await expect(second).toBeInViewport({ ratio: 1 });
  await expect(page).toHaveTitle(/DISTRESS: Engine 4 and Patrol 9/);
  await expect(desk.unit(engine)).toContainText("Distress");
  await expect(
    desk.tile("Talkgroups").getByRole("group").first(),
  ).toContainText("Rescue: Engine 4");

  await desk.button("Show", first).click();
  await expect(page.getByTestId("short-card")).toContainText("Distress");
  await expect(page.locator(".beacon.distress")).toHaveCount(1);

  await desk.button("Talk", first).hover();
  await page.mouse.down();
  await expect.poll(() => ladder.calls.length).toBeGreaterThan(0);
  await page.mouse.up();

  await desk.button("Acknowledge", first).dblclick();
  await expect(first).toContainText("Acknowledged by you");
  await expect(second).toContainText("Not acknowledged");
  await desk.button("Clear", first).click();
  await desk.button("Yes, clear it").click();
  await expect(first).toBeHidden();

  await desk.button("Rescue", second).click();
  await second.getByLabel("Rescuer to add").selectOption("Engine 4");
  await desk.button("Add rescuer").click();
  await desk.button("Remove Ladder 2 from the rescue").click();
  await expect(second.getByRole("listitem")).toHaveText([/Engine 4 3.0 km E/]);

  await desk.tab("Log").click();
  await expect(
    page.getByText("cleared the distress of Engine 4"),
  ).toBeVisible();
});

test("the banner works over a dialog, and loses nothing that was typed there", async ({
  page,
  hub,
  desk,
}) => {
  await page.setViewportSize({ width: 1024, height: 640 });
  const engine = await hub.device("Engine 4", STATION);
  await desk.open();
  await desk.button("Add a member").click();
  await desk.dialog.getByLabel("Callsign").fill("Medic 1");
  await engine.mayday();

  const alert = banner(page, "Engine 4");
  await desk.button("Show", alert).click();
  await desk.button("Acknowledge", alert).click();
  await expect(alert).toContainText("Acknowledged by you");
  await expect(desk.dialog.getByLabel("Callsign")).toHaveValue("Medic 1");
  await desk.button("Cancel").click();

  await desk.button("Full card").click();
  await desk.button("Show", alert).click();
  await expect(desk.dialog).toBeHidden();
  await expect(alert).toBeVisible();
});

test("the alarm sounds, outlasts the hub, and stops when it is silenced", async ({
  page,
  hub,
  desk,
}) => {
  const heard = await listenToSpeaker(page);
  const engine = await hub.device("Engine 4", STATION);
  await hub.talkgroup("Fireground", [engine]);
  await desk.open();
  await desk.select("Fireground");
  const other = await hub.member("Desk 2", { role: "dispatcher" });
  const to = { members: [await hub.adminId()] };
  await hub.call("POST", "/warnings", { text: "Gas", to }, other.token);
  await expect.poll(() => heard()).toContain(WARNING_HZ);

  await engine.mayday();
  await expect.poll(() => alarmSounds(page)).toBe(true);
  await hub.kill();
  await expect(page.getByText("No connection to the hub")).toBeVisible();
  await expect(banner(page, "Engine 4")).toBeVisible();
  await expect.poll(() => alarmSounds(page)).toBe(true);

  await hub.start();
  await expect(page.getByText("No connection to the hub")).toBeHidden();
  await desk.button("Silence").click();
  await expect.poll(() => alarmSounds(page)).toBe(false);
  await expect(banner(page, "Engine 4")).toContainText("Not acknowledged");
});

test("a mayday that was heard is raised from the menu, after a question", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  await desk.open();
  await desk.unit(engine).click({ button: "right" });
  await desk.item("Locate").click();
  await expect(page.locator(".beacon.highlighted")).toHaveCount(1);
  await desk.unit(engine).click({ button: "right" });
  await desk.item("Heard a mayday").click();
  await desk.button("Raise distress").click();
  await expect(banner(page, "Engine 4")).toContainText("mayday heard by");
});

test("a responder sees their own distress acknowledged, and can cancel it", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  await page.goto(`${hub.url}/#token=${engine.token}`);
  await desk.button("I am in distress…").click();
  await desk.button("Raise distress").click();
  const alert = banner(page, "Engine 4");
  await expect(alert.getByRole("button")).toHaveText(["Cancel distress"]);

  const { id } = await engine.mayday();
  await hub.call("POST", `/alerts/${id}/acknowledge`);
  await expect(alert).toContainText("Acknowledged by");
  await desk.button("Cancel distress").click();
  await desk.button("Yes, cancel it").click();
  await expect(alert).toBeHidden();
});

test("a mayday is heard on a muted talkgroup", async ({ page, hub, desk }) => {
  const heard = await listenToSpeaker(page);
  const engine = await hub.device("Engine 4", STATION);
  await hub.talkgroup("Fireground", []);
  const medical = await hub.talkgroup("Medical", [engine]);
  await desk.open();
  await desk.select("Fireground");
  await desk.tile("Medical").getByRole("button", { name: "Mute" }).click();
  await engine.mayday();
  const sung = engine.sing(medical.id, 700, 3);
  await expect(desk.tile("Medical")).toContainText("Mayday");
  await expect.poll(() => heard()).toContain(700);
  await sung;
});

test("a recorded warning is heard, and is nobody talking or calling", async ({
  page,
  hub,
  desk,
}) => {
  const heard = await listenToSpeaker(page);
  const other = await hub.member("Desk 2", { role: "dispatcher" });
  await hub.talkgroup("Fireground", []);
  const { id: clip } = await hub.call<{ id: string }>(
    "POST",
    "/clips?name=Gas",
    toneWav(900, 4),
  );
  await desk.open();
  await desk.select("Fireground");
  const to = { members: [await hub.adminId()] };
  await hub.call("POST", "/warnings", { text: "Gas", to, clip }, other.token);
  await expect(page.getByRole("list", { name: "On the air" })).toContainText(
    "Recorded warning to you",
  );
  await expect(desk.unit(other)).not.toContainText("Talking");
  await expect(desk.button("Answer")).toBeHidden();
  await expect.poll(() => heard()).toContain(900);
});
