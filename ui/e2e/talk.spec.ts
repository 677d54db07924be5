// Push-to-talk from a browser, with Chromium's fake microphone.
import { near, STATION } from "./rig/places";
import { listenToSpeaker } from "./rig/sound";
import { expect, test } from "./rig/test";

test("a private call reaches the selected device and no other", async ({
  page,
  hub,
  desk,
}) => {
  const chosen = await hub.device("Engine 4", STATION);
  const other = await hub.device("Ladder 2", near(60, 0));
  const absent = await hub.member("Medic 1");
  await hub.talkgroup("Fireground", [chosen, other]);
  await desk.open();

  await desk.clickAt(STATION);
  await desk.unit(absent).click({ modifiers: ["Shift"] });
  await expect(desk.talk).toContainText("privately");
  await desk.holdSpace();
  await expect(
    page.getByRole("status").filter({ hasText: "Not reached" }),
  ).toContainText("Medic 1 (offline)");
  await expect(desk.unit(chosen)).toContainText("Hearing a private call");
  const level = async () =>
    Number(await page.getByTestId("level").getAttribute("aria-valuenow"));
  await expect.poll(level, { intervals: [20] }).toBeGreaterThan(0);
  await expect.poll(() => chosen.voice.length).toBeGreaterThan(25);
  await page.keyboard.up("Space");
  await expect.poll(() => chosen.heardOf("transmission_ended")).toBe(1);
  expect(
    chosen.voice.slice(0, 3).map((frame) => frame.readUInt32BE(5)),
  ).toEqual([0, 960, 1920]);

  // The stream keeps its order, so once the other hears of a later call, any packet of the first would be there.
  await page.keyboard.press("Escape");
  await desk.talk.hover();
  await page.mouse.down();
  await expect.poll(() => other.voice.length).toBeGreaterThan(0);
  await page.mouse.up();
  const privateCall = chosen.voice[0]?.readUInt32BE(1);
  expect(other.voice.map((frame) => frame.readUInt32BE(1))).not.toContain(
    privateCall,
  );
});

test("Space neither clicks a button nor talks from a field, and losing focus lets go", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  await hub.talkgroup("Fireground", [engine]);
  await desk.open();

  await page.getByTestId("roster-filter").press("Space");
  await desk.button("Settings").focus();
  await desk.holdSpace();
  await page.keyboard.up("Space");
  await expect(desk.talk).toHaveAttribute("data-state", "idle");
  await expect(desk.dialog).toBeHidden();

  await desk.holdSpace();
  await page.evaluate(() => window.dispatchEvent(new Event("blur")));
  await expect.poll(() => engine.heardOf("transmission_ended")).toBe(2);
  expect(engine.heardOf("transmission")).toBe(2);
});

test("a talkgroup is heard, unless it is muted", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  const heard = await hub.talkgroup("Medical", [engine]);
  const muted = await hub.talkgroup("Fireground", [engine]);
  const pitches = await listenToSpeaker(page);
  await desk.open();
  const tile = page.getByRole("group", { name: "Fireground" });

  await expect(desk.button("Mute", desk.tile("Medical"))).toBeDisabled();
  await desk.button("Mute", tile).click();
  await expect(page.getByText("Sound is off")).toBeHidden();
  await engine.sing(muted.id, 2000);
  await expect(tile).toContainText(/Engine 4, \d+ s ago/);

  await engine.sing(heard.id, 600);
  await expect.poll(pitches).toContain(600);
  expect(await pitches()).not.toContain(2000);
});

test("the console shows who talks, that a key let go in the queue sent nothing, and who calls", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  const chief = await hub.device("Chief", near(60, 0), { role: "commander" });
  const { id } = await hub.talkgroup("Fireground", [engine]);
  const me = await hub.call<{ id: string }>("GET", "/me");
  await desk.open();

  chief.press({ talkgroup: id });
  await expect(desk.unit(chief)).toContainText("Talking on Fireground");
  await expect(page.getByRole("group", { name: "Fireground" })).toContainText(
    "Receiving",
  );
  await page.keyboard.down("Space");
  await expect(desk.talk).toHaveAttribute("data-state", "queued");
  await page.keyboard.up("Space");
  await expect(page.getByRole("alert")).toContainText("Not sent");
  await expect(desk.tile("Fireground")).not.toContainText("next");

  engine.press({ members: [me.id] });
  await expect(page.getByText("Engine 4 is calling you")).toBeVisible();
  engine.send({ type: "release" });
  await desk.button("Answer").click();
  await desk.holdSpace();
  await expect.poll(() => engine.voice.length).toBeGreaterThan(0);
  await expect(page.getByText("Engine 4 called you")).toBeHidden();
});

test("a talkgroup is added, edited and deleted", async ({
  page,
  hub,
  desk,
}) => {
  await hub.member("Engine 4");
  await hub.member("Engine 7");
  await desk.open();

  await desk.button("Add a talkgroup").click();
  await desk.dialog.getByLabel("Name", { exact: true }).fill("Pumps");
  await desk.dialog.getByLabel("Filter by name or skill").fill("engine");
  await desk.button("Tick all 2").click();
  await desk.button("Add talkgroup").click();
  const tile = page.getByRole("group", { name: "Pumps" });
  await expect(tile).toContainText("2 members");
  await expect(desk.talk).toContainText("Pumps");

  await desk.button("Edit the talkgroup").click();
  await desk.dialog.getByRole("checkbox", { name: "Engine 7" }).press("Space");
  await desk.button("Save").click();
  await expect(tile).toContainText("1 member");

  await desk.button("Edit the talkgroup").click();
  await desk.button("Delete").click();
  await desk.button("Delete talkgroup").click();
  await expect(desk.talk).toContainText("Nobody to talk to");
});
