// The phone's radio, with real sound from Chromium's fake microphone.
import { expect, removeWebCodecs, test, type Phone } from "./rig/phone";
import { near, STATION } from "./rig/places";
import { listenToSpeaker } from "./rig/sound";

/** The fake microphone beeps at this pitch. */
const BEEP_HZ = 400;
const PERMIT_HZ = 1300;
const DENY_HZ = 300;

const replay = ({ page }: Phone) =>
  page.getByRole("button", { name: /^Replay/ });

test("a phone with WebCodecs and one without hear each other, and play the call again", async ({
  hub,
  phone,
  unbox,
}) => {
  const older = await unbox({ webCodecs: false });
  await older.enrol("Medic 2");
  await hub.call("POST", "/talkgroups", {
    name: "Fireground",
    members: [phone.id, older.id],
  });

  for (const [talker, listener, callsign] of [
    [phone, older, "Hazmat 1"],
    [older, phone, "Medic 2"],
  ] as const) {
    await expect(talker.key).toContainText("to Fireground");
    expect(await listener.heard()).not.toContain(BEEP_HZ);
    await talker.talk();
    await expect(listener.page.getByLabel("On the air")).toHaveText(
      `${callsign} on Fireground`,
    );
    await expect.poll(listener.heard).toContain(BEEP_HZ);
    await talker.release();
    await expect(replay(listener)).toContainText(callsign);

    await listener.page.reload();
    await replay(listener).tap();
    await expect.poll(listener.heard).toContain(BEEP_HZ);
    await expect(replay(listener)).toBeVisible();
  }
});

test("the phone and a console that has no WebCodecs hear each other", async ({
  page,
  desk,
  phone,
}) => {
  await removeWebCodecs(page.context());
  const heardAtDesk = await listenToSpeaker(page);
  await desk.open();
  await desk.unit(phone).click();
  await expect(phone.key).toHaveText(/to Dispatcher\s*$/);

  await phone.talk();
  await expect.poll(heardAtDesk).toContain(BEEP_HZ);
  await phone.release();
  expect(await phone.heard()).not.toContain(BEEP_HZ);
  await desk.holdSpace();
  await expect.poll(phone.heard).toContain(BEEP_HZ);
});

test("the key calls the dispatcher, answers a private call, and waits its turn", async ({
  hub,
  phone,
}) => {
  const desk = await hub.device("Desk 1", STATION, { role: "dispatcher" });
  const engine = await hub.device("Engine 4", STATION);
  const { id: talkgroup } = await hub.talkgroup("Fireground", [engine]);
  await hub.call("PUT", `/talkgroups/${talkgroup}/members/${phone.id}`);
  await expect(phone.channel("Fireground")).toBeChecked();

  desk.press({ members: [phone.id] });
  await expect(phone.page.getByLabel("On the air")).toHaveText("Desk 1 to you");
  desk.send({ type: "release" });
  await expect(phone.key).toContainText("Hold to answer");
  await phone.talk();
  await expect.poll(() => desk.voice.length).toBeGreaterThan(0);
  await expect.poll(phone.heard).toContain(PERMIT_HZ);
  await phone.release();
  expect(desk.calls.at(-1)).toMatchObject({
    member: phone.id,
    to: { members: [desk.id] },
  });

  await phone.channel("Dispatcher").tap();
  await phone.talk();
  await phone.release();
  await expect
    .poll(() => desk.calls.at(-1)?.audience)
    .toEqual([await hub.adminId(), desk.id]);
  expect(engine.calls).toEqual([]);

  await phone.channel("Fireground").tap();
  engine.press({ talkgroup });
  await expect(phone.page.getByLabel("On the air")).toBeVisible();
  await phone.press();
  await expect(phone.key).toContainText("You are next");
  engine.send({ type: "release" });
  await expect.poll(() => engine.voice.length).toBeGreaterThan(0);
});

test("losing the touch, the focus, the screen or the link lets go of the key", async ({
  hub,
  phone,
}) => {
  const { page } = phone;
  const desk = await hub.device("Desk 1", STATION, { role: "dispatcher" });
  const { id: fireground } = await hub.talkgroup("Fireground", [desk]);
  await hub.call("PUT", `/talkgroups/${fireground}/members/${phone.id}`);
  await expect(phone.key).toContainText("to Fireground");
  const ended = (calls: number) =>
    expect.poll(() => desk.endings.length).toBe(calls);

  const screen = await page.context().newCDPSession(page);
  const { x = 0, y = 0 } = (await phone.key.boundingBox()) ?? {};
  const touch = (
    type: "touchStart" | "touchMove" | "touchCancel",
    ...touchPoints: { x: number; y: number }[]
  ) => screen.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x: x + 130, y: y + 130 });
  await touch("touchMove", { x: 5, y: 20 });
  await expect(phone.key).toHaveAttribute("data-state", "talking");
  await touch("touchCancel");
  await ended(1);

  await phone.talk();
  await page.evaluate(() => window.dispatchEvent(new Event("blur")));
  await ended(2);
  await phone.release();

  await phone.talk();
  await phone.setHidden(true);
  await ended(3);
  await phone.release();
  await phone.setHidden(false);

  await phone.talk();
  await phone.setOffline(true);
  await expect(phone.key).toContainText("Nobody can hear you");
  await desk.sing(fireground, 700, 0.6);
  await phone.setOffline(false);
  await expect(phone.key).toHaveAttribute("data-state", "cut");
  await phone.release();
  expect(desk.calls.filter(({ member }) => member === phone.id)).toHaveLength(
    4,
  );

  await expect(replay(phone)).toContainText("1 missed · Desk 1");
  await replay(phone).tap();
  await expect.poll(phone.heard).toContain(700);
});

test("a zone silences the phone, says so, and gives the voice back", async ({
  hub,
  phone,
}) => {
  const { page } = phone;
  const engine = await hub.device("Engine 4", near(400, 0));
  const { id: fireground } = await hub.talkgroup("Fireground", [engine]);
  await hub.call("PUT", `/talkgroups/${fireground}/members/${phone.id}`);
  const hot = await hub.zone("Hot zone", near(0, 120), {
    capabilities: { call_group: false },
    reporting: { every_s: 2 },
  });
  await expect(phone.key).toContainText("to Fireground");

  await phone.talk();
  await phone.moveTo(near(0, 60));
  await expect(phone.key).toContainText("Cut off");
  await phone.release();
  await expect(phone.notice("You are in Hot zone")).toContainText(
    "Group calls are off here. You can call the dispatcher.",
  );
  await expect(phone.connection).toHaveText("Connected · position every 2 s");
  await expect(phone.channel("Dispatcher")).toBeChecked();
  await phone.channel("Fireground").tap();
  await expect(page.getByRole("alert")).toHaveText(
    "Group calls are off while in Hot zone.",
  );

  await hub.call("PATCH", `/zones/${hot.id}`, {
    capabilities: { take_floor: false },
    disabled_features: ["camera"],
  });
  await expect(phone.key).toContainText("Talking is off");
  await phone.press();
  await expect(page.getByRole("alert")).toContainText(
    "denied while in Hot zone",
  );
  await expect.poll(phone.heard).toContain(DENY_HZ);
  await phone.release();
  const { revision, acknowledged_revision } = await phone.view();
  expect(acknowledged_revision).toBe(revision);
  await phone.tab("Messages").tap();
  await expect(
    page.getByText("The camera is off while in Hot zone."),
  ).toBeVisible();
  await expect(phone.button("Take a picture")).toBeHidden();

  await phone.tab("Talk").tap();
  await phone.moveTo(STATION);
  await expect(phone.notice("You are in")).toBeHidden();
  const before = engine.voice.length;
  await phone.talk();
  await expect.poll(() => engine.voice.length).toBeGreaterThan(before);
});
