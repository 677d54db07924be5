// What the phone does for its owner's safety, and for their mates'.
import type { Alert, Check, Message } from "../src/api/generated/api";
import { expect, test } from "./rig/phone";
import { near, STATION } from "./rig/places";
import { toneWav } from "./rig/sound";

const SIREN_HZ = 1400;
const HEED_HZ = 1000;

test("distress needs a hold, outlasts a dead hub and a reload, and shows who has it", async ({
  hub,
  phone,
}) => {
  const { page } = phone;
  const desk = await hub.member("Desk 1", { role: "dispatcher" });
  await phone.button("Hold for distress").tap();
  await expect(phone.button("Hold for distress")).toContainText(
    "hold it longer",
  );
  await phone.tab("My card").tap();
  await expect(page.getByText("This page still opens")).toBeVisible();
  expect((await phone.view()).distress).toBeNull();

  await hub.kill();
  await phone.holdThrough("Hold for distress");
  await expect(phone.notice("Distress NOT sent yet")).toBeVisible();
  await page.reload();
  await expect(phone.notice("Distress NOT sent yet")).toBeVisible();

  await hub.start();
  await expect(phone.notice("The hub has your distress")).toContainText(
    "No dispatcher has acknowledged it yet.",
  );
  await expect(phone.key).toContainText("to Rescue: Hazmat 1");
  const alert = (await phone.view()).distress?.alert;
  await hub.call("POST", `/alerts/${alert}/acknowledge`, undefined, desk.token);
  await expect(
    phone.notice("Desk 1 has acknowledged your distress"),
  ).toBeVisible();

  const nothing = {
    call_group: false,
    call_dispatcher: false,
    take_floor: false,
  };
  await hub.call("PATCH", `/members/${phone.id}/override`, {
    capabilities: nothing,
  });
  await expect(phone.notice("Set by a dispatcher")).toBeVisible();
  await phone.talk();
  await phone.release();

  await phone.holdThrough("Hold to end distress");
  await expect(phone.notice(/distress/)).toBeHidden();
  expect((await phone.view()).distress).toBeNull();
});

test("a mate's distress rings until it is silenced, and is shown on the map", async ({
  hub,
  phone,
}) => {
  const engine = await hub.device("Engine 4", near(0, 100));
  await expect.poll(async () => (await phone.view()).position).not.toBeNull();
  const { id }: Alert = await engine.mayday();
  await expect(phone.notice("Engine 4 is in distress")).toContainText(
    "You are a rescuer: 100 m N",
  );
  await expect.poll(phone.heard).toContain(SIREN_HZ);

  const silenced = phone.page.waitForResponse(`**/alerts/${id}/silence`);
  await phone.button("Silence").tap();
  expect((await silenced).ok()).toBe(true);
  await expect(phone.button("Silence")).toBeHidden();
  // Each look covers longer than the siren's own rest.
  await expect.poll(() => phone.heardSince(), { intervals: [700] }).toEqual([]);
  await phone.button("Show").tap();
  await expect(
    phone.page.getByRole("list", { name: "On the map" }),
  ).toContainText("Engine 4 · DISTRESS");

  await hub.call("POST", `/alerts/${id}/clear`);
  await expect(phone.notice("is in distress")).toBeHidden();
});

test("warnings and checks are sounded, and answered only by a press", async ({
  hub,
  phone,
}) => {
  const to = { members: [phone.id] };
  const { id: clip } = await hub.call<{ id: string }>(
    "POST",
    "/clips?name=Gas",
    toneWav(500, 1.5),
  );
  const warning = await hub.call<Message>("POST", "/warnings", {
    text: "Gas <i>leak</i>",
    to,
    clip,
  });
  const mark = async () =>
    (await hub.call<Message>("GET", `/messages/${warning.id}`)).marks[phone.id];
  await expect(phone.notice("Warning")).toContainText("Gas <i>leak</i>");
  await expect.poll(phone.heard).toContain(500);
  await phone.tab("Messages").tap();
  await expect(phone.messages).toContainText("Gas");
  await phone.page.reload();
  await expect(phone.notice("Warning")).toBeVisible();
  expect(await mark()).toBe("delivered");
  await phone.button("Acknowledge").tap();
  await expect(phone.notice("Warning")).toBeHidden();
  expect(await mark()).toBe("read");

  const standing = async ({ id }: Check) =>
    (await hub.call<Check>("GET", `/checks/${id}`)).answers[phone.id]?.standing;
  expect(await phone.heard()).not.toContain(HEED_HZ);
  const roll = await hub.call<Check>("POST", "/roll-calls", {});
  await expect(phone.notice("Roll call")).toContainText("Answer within");
  await expect.poll(phone.heard).toContain(HEED_HZ);
  await phone.setOffline(true);
  await phone.button("I am OK").tap();
  await expect(phone.notice("Roll call")).toContainText(
    "has not reached the hub",
  );
  expect(await standing(roll)).toBe("waiting");
  await phone.setOffline(false);
  await expect(phone.notice("Roll call")).toBeHidden();
  expect(await standing(roll)).toBe("ok");

  const welfare = await hub.call<Check>("POST", "/checks", { who: to });
  await phone.button("I need help", phone.notice("Welfare check")).tap();
  await expect(phone.notice("The hub has your distress")).toContainText(
    "asked for help",
  );
  expect(await standing(welfare)).toBe("help");
});

test("an opened microphone and camera are shown, and their owner can stop them", async ({
  hub,
  phone,
}) => {
  const desk = await hub.device("Desk 1", STATION, { role: "dispatcher" });
  await hub.call("PATCH", "/settings", {
    safety: { remote_microphone: true, remote_camera: true },
  });
  await hub.call("POST", "/distress", { member: phone.id });
  const open = (what: string) =>
    hub.call("POST", `/members/${phone.id}/remote`, { what }, desk.token);
  const overheard = () => desk.calls.filter(({ remote }) => remote).length;

  await open("microphone");
  await expect(phone.notice("Desk 1 has opened your microphone")).toContainText(
    "Dispatchers can hear you.",
  );
  await expect.poll(() => desk.voice.length).toBeGreaterThan(10);

  await phone.setHidden(true);
  await expect.poll(() => desk.endings).toHaveLength(1);
  await phone.setHidden(false);
  await expect.poll(overheard).toBe(2);
  await phone.talk();
  await phone.release();
  await expect.poll(overheard).toBe(3);

  await open("camera");
  await expect(phone.notice("your microphone and camera")).toBeVisible();
  await expect
    .poll(() => desk.messages[0]?.attachment)
    .toMatchObject({ kind: "picture" });
  const track = await phone.page
    .getByLabel("What the dispatcher sees")
    .evaluateHandle(
      (video: HTMLVideoElement) =>
        (video.srcObject as MediaStream).getTracks()[0],
    );

  await phone.button("Stop").tap();
  await expect(phone.notice("has opened your")).toBeHidden();
  await expect.poll(() => desk.endings).toHaveLength(4);
  await expect.poll(async () => (await phone.view()).remote).toEqual({});
  expect(await track.evaluate((camera) => camera?.readyState)).toBe("ended");
});
