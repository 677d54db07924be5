// Latching, sound devices, and voice over a bad link, with Chromium's fake devices.
import type { Page } from "@playwright/test";
import type { Console } from "./rig/console";
import { Link } from "./rig/link";
import { STATION } from "./rig/places";
import { listenToSpeaker } from "./rig/sound";
import { expect, test } from "./rig/test";

async function chooseLatch(desk: Console): Promise<void> {
  await desk.button("Sound and keys").click();
  await desk.dialog.getByRole("radio", { name: "Latch" }).click();
  await desk.button("Close").click();
}

async function latch({ page, talk }: Console): Promise<void> {
  await page.keyboard.press("Space");
  await expect(talk).toHaveAttribute("data-state", "talking");
  await expect(page.getByText("Microphone latched open")).toBeVisible();
}

/** Hides the fake devices whose names end in 1, as if they were one headset, or lists them again. */
function plugHeadset(page: Page, plugged: boolean): Promise<void> {
  return page.evaluate((plugged) => {
    const devices = navigator.mediaDevices;
    devices.enumerateDevices = async () =>
      (await MediaDevices.prototype.enumerateDevices.call(devices)).filter(
        ({ label }) => plugged || !label.endsWith("1"),
      );
    devices.dispatchEvent(new Event("devicechange"));
  }, plugged);
}

test("a latched key ends at a second press, Esc, losing focus, a cut, or losing the link", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  await hub.talkgroup("Fireground", [engine]);
  const link = await Link.of(page);
  await desk.open();
  await chooseLatch(desk);
  await page.reload();
  await expect(desk.talk).toContainText("Press to talk");

  const ways = [
    () => desk.talk.click(),
    () =>
      page
        .getByTestId("roster-filter")
        .press("Escape")
        .then(() => desk.map.focus()),
    () => page.evaluate(() => window.dispatchEvent(new Event("blur"))),
    () => hub.call("POST", `/transmissions/${engine.calls.at(-1)?.id}/cut`),
    () => link.cut(),
  ];
  for (const [ended, end] of ways.entries()) {
    const before = engine.voice.length;
    await latch(desk);
    await expect.poll(() => engine.voice.length).toBeGreaterThan(before + 10);
    await end();
    await expect(page.getByText("Microphone latched open")).toBeHidden();
    await expect(desk.talk).toHaveAttribute("data-state", "idle");
    await expect.poll(() => engine.endings.length).toBe(ended + 1);
  }
});

test("the sound dialog meters and tests the devices, and transmits nothing", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  await hub.talkgroup("Fireground", [engine]);
  const pitches = await listenToSpeaker(page);
  await desk.open();
  await desk.button("Sound and keys").click();

  await expect(desk.dialog).toContainText("needs the desktop console");
  await expect(desk.dialog).toContainText(/Dropped: malformed\s*0/);
  const level = async () =>
    Number(await page.getByTestId("test-level").getAttribute("aria-valuenow"));
  await expect.poll(level, { intervals: [20] }).toBeGreaterThan(0);

  await desk.button("Test the microphone").click();
  await expect(desk.dialog).toContainText("Speak for three seconds");
  await expect.poll(async () => (await pitches()).length).toBeGreaterThan(0);
  await desk.button("Test the speaker").click();
  await expect.poll(pitches).toEqual(expect.arrayContaining([500, 700, 800]));
  expect(engine.calls).toEqual([]);
});

test("a headset unplugged during a call falls back, says so, and returns", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  await hub.talkgroup("Fireground", [engine]);
  await desk.open();
  await desk.button("Sound and keys").click();
  const choose = (name: string, device: string) =>
    desk.dialog
      .getByRole("combobox", { name, exact: true })
      .selectOption(device);
  await choose("Microphone", "Fake Audio Input 1");
  await choose("Speaker", "Fake Audio Output 1");
  await expect(desk.dialog).toContainText("Using Fake Audio Output 1");
  await desk.button("Close").click();
  const goesOn = async () => {
    const before = engine.voice.length;
    await expect.poll(() => engine.voice.length).toBeGreaterThan(before + 25);
  };

  await desk.holdSpace();
  await plugHeadset(page, false);
  const banner = page.getByRole("alert");
  await expect(banner).toContainText(
    "Microphone: using Fake Default Audio Input until Fake Audio Input 1 is back",
  );
  await expect(banner).toContainText("Speaker: using");
  await goesOn();

  await plugHeadset(page, true);
  await expect(page.getByText("Microphone is back")).toBeVisible();
  await expect(banner).toBeHidden();
  await goesOn();
  expect(engine.endings).toEqual([]);
});

test("monitored talkgroups play on the monitor speaker, and the selected one does not", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  const selected = await hub.talkgroup("Fireground", [engine]);
  const monitored = await hub.talkgroup("Medical", [engine]);
  const pitches = await listenToSpeaker(page);
  await desk.open();
  await desk.button("Sound and keys").click();
  await desk.dialog
    .getByRole("combobox", { name: "Monitor speaker" })
    .selectOption("Fake Audio Output 2");
  await expect(desk.dialog).toContainText("Using Fake Audio Output 2");

  await engine.sing(monitored.id, 2000);
  await engine.sing(selected.id, 600);
  await expect.poll(() => pitches(0)).toContain(600);
  expect(await pitches(0)).not.toContain(2000);
  expect(await pitches(1)).toContain(2000);
  expect(await pitches(1)).not.toContain(600);
});

test("every frame is played though packets are lost, swapped and bunched", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  const { id } = await hub.talkgroup("Fireground", [engine]);
  await page.addInitScript(() => {
    const frames: { atS: number; peak: number }[] = [];
    Object.assign(window, { frames_played: frames });
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (atS = 0) {
      const peak = Math.max(...(this.buffer?.getChannelData(0) ?? []));
      frames.push({ atS, peak });
      start.call(this, atS);
    };
  });
  const link = await Link.of(page);
  const bunch: Buffer[] = [];
  link.spoil = (packet) => {
    const frame = packet.readUInt32BE(5) / 960;
    if (frame >= 90) return [packet];
    if (frame % 10 !== 7) bunch.push(packet);
    return frame % 2 === 1 ? bunch.splice(0).reverse() : [];
  };
  await desk.open();
  await desk.select("Fireground");

  await engine.sing(id, 600, 2);
  const sounding = () =>
    page.evaluate(() =>
      (
        window as unknown as { frames_played: { atS: number; peak: number }[] }
      ).frames_played
        .filter(({ peak }) => peak > 0.02)
        .map(({ atS }) => atS),
    );
  await expect
    .poll(async () => (await sounding()).length)
    .toBeGreaterThanOrEqual(100);
  const startsS = await sounding();
  const stepsS = startsS.slice(1).map((atS, n) => atS - (startsS[n] ?? 0));
  expect(Math.min(...stepsS)).toBeGreaterThan(0.0199);
});
