// Text, pictures, clips and files, in both directions.
import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import type { Message } from "../src/api/generated/api";
import { near, STATION } from "./rig/places";
import { expect, test } from "./rig/test";

const composerOn = (page: Page) =>
  page.getByRole("textbox", { name: "Message", exact: true });
const bubblesOn = (page: Page) =>
  page.getByRole("list", { name: "Messages" }).getByRole("listitem");

/** A WebM clip of a few frames, filmed by the browser itself. */
async function filmClip(page: Page): Promise<Buffer> {
  const bytes = await page.evaluate(async () => {
    const canvas = Object.assign(document.createElement("canvas"), {
      width: 160,
      height: 90,
    });
    const pen = canvas.getContext("2d");
    const recorder = new MediaRecorder(canvas.captureStream(), {
      mimeType: "video/webm;codecs=vp8",
    });
    const parts: Blob[] = [];
    recorder.ondataavailable = ({ data }) => parts.push(data);
    recorder.start(50);
    for (
      let frame = 0;
      parts.filter(({ size }) => size > 0).length < 4;
      frame++
    ) {
      pen?.fillRect(frame % 160, 0, 1, 90);
      await new Promise(requestAnimationFrame);
    }
    recorder.stop();
    await new Promise((stopped) => (recorder.onstop = stopped));
    return [...new Uint8Array(await new Blob(parts).arrayBuffer())];
  });
  return Buffer.from(bytes);
}

test("a message to a talkgroup shows each recipient's mark, and its spaces transmit nothing", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  const ladder = await hub.device("Ladder 2", near(60, 0));
  const medic = await hub.device("Medic 1", near(-60, 0));
  const barred = await hub.device("Hazmat 1", near(400, 0));
  await hub.zone("No media", near(400, 0), {
    capabilities: { receive_media: false },
  });
  await hub.talkgroup("Fireground", [engine, ladder, medic, barred]);
  await desk.open();

  await desk.button("Message the talkgroup").click();
  await page.keyboard.type("Run 1 line to the north door");
  await page.keyboard.press("Enter");
  for (const device of [engine, ladder])
    await expect
      .poll(() => device.messages.map(({ text }) => text))
      .toEqual(["Run 1 line to the north door"]);
  expect(engine.calls).toEqual([]);
  await expect(composerOn(page)).toHaveValue("");

  await engine.mark("read");
  await ladder.mark("delivered");
  await desk.button("1 read 1 delivered 1 sent 1 held").click();
  await expect(bubblesOn(page).locator("dl div")).toHaveText([
    /Engine 4\s*Read/,
    /Ladder 2\s*Delivered/,
    /Medic 1\s*Sent/,
    /Hazmat 1\s*Held/,
  ]);

  await composerOn(page).press("Escape");
  await desk.holdSpace();
});

test("a message is announced and delivered on arrival, and read only when seen", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  const me = await hub.adminId();
  const text = "<img src=x onerror=alert(1)> <b>help</b>";
  const { id } = await engine.write({ members: [me] }, text);
  const mark = async () =>
    (await hub.call<Message>("GET", `/messages/${id}`)).marks[me];
  await desk.open();

  await expect(page.getByText("Message from Engine 4")).toBeVisible();
  await expect.poll(mark).toBe("delivered");
  await desk.tab("Messages 1 unread").click();
  await expect(page.getByRole("list", { name: "Conversations" })).toContainText(
    "1 new",
  );
  expect(await mark()).toBe("delivered");

  await desk.button("Read").click();
  await expect(bubblesOn(page)).toContainText(text);
  await expect.poll(mark).toBe("read");
  await expect(page.getByText("Message from Engine 4")).toBeHidden();
  await expect(desk.tab("Messages")).toHaveText("Messages");
});

test("pictures and clips show in place, and a page is only ever saved", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  const me = await hub.adminId();
  await desk.open();
  await desk.unit(engine).click();
  await desk.button("Send a message").click();

  await page
    .getByRole("tabpanel")
    .locator("input[type=file]")
    .setInputFiles({
      name: "plan & route.png",
      mimeType: "image/png",
      buffer: await page.screenshot({
        clip: { x: 0, y: 0, width: 64, height: 48 },
      }),
    });
  await composerOn(page).fill("Use the 2nd door & stair #3");
  await desk.button("Send").click();
  await expect(page.getByAltText("plan & route.png")).toHaveJSProperty(
    "naturalWidth",
    64,
  );
  await expect
    .poll(() => engine.messages)
    .toMatchObject([
      { text: "Use the 2nd door & stair #3", attachment: { kind: "picture" } },
    ]);

  await engine.attach(me, "smoke.webm", await filmClip(page));
  await expect(page.locator("video")).toHaveJSProperty("videoWidth", 160);
  await engine.attach(
    me,
    "odd.mp4",
    Buffer.from("\0\0\0\x18ftypmp42\0\0\0\0mp42isom and no film"),
  );
  await expect(bubblesOn(page).last()).toContainText("cannot be played here");

  const html =
    "<html><script>top.ran = true</script><svg onload='top.ran = true'/></html>";
  for (const name of ["page.html", "page.png"]) {
    await engine.attach(me, name, Buffer.from(html));
    const saving = page.waitForEvent("download");
    await desk.button(`Save ${name}`).click();
    const saved = await saving;
    expect(saved.suggestedFilename()).toBe(name);
    expect(readFileSync(await saved.path(), "utf8")).toBe(html);
    await expect(
      bubblesOn(page).last().locator("img, video, iframe"),
    ).toHaveCount(0);
  }
  expect(await page.evaluate(() => "ran" in window)).toBe(false);
  expect(page.context().pages()).toHaveLength(1);
});

test("a send that fails says why and keeps the draft, and a drop still imports zones", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", near(400, 0));
  const zone = await hub.zone("Hot zone", STATION);
  await desk.open();
  await desk.openZone(zone);

  await desk.button("Message those inside").click();
  await composerOn(page).fill("Get out");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText(/Not sent: .*nobody/);
  await desk.tab("Units").click();
  await desk.tab("Messages").click();
  await expect(composerOn(page)).toHaveValue("Get out");

  await engine.walkTo(STATION);
  await desk.button("Send").click();
  await expect.poll(() => engine.messages.length).toBe(1);
  await expect(page.getByRole("alert")).toBeHidden();

  const ring = [near(0, 0), near(50, 0), near(0, 50)].map(({ lat, lon }) => [
    lon,
    lat,
  ]);
  await desk.drop(
    "yard.geojson",
    JSON.stringify({ type: "Polygon", coordinates: [ring] }),
  );
  expect(await desk.acceptImport()).toContain("Imported 1 zone");
});

test("a selection is written to, and history comes back a page at a time", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  const medic = await hub.device("Medic 1", near(60, 0));
  for (let number = 1; number <= 120; number++)
    await hub.call("POST", "/messages", {
      to: { members: [engine.id] },
      text: `Order ${number}`,
    });
  await desk.open();

  await desk.unit(engine).click();
  await desk.unit(medic).click({ modifiers: ["Shift"] });
  await desk.button("Send a message").click();
  await page.keyboard.type("Meet at the gate\n");
  await expect.poll(() => medic.messages.length).toBe(1);

  await desk.button("All conversations").click();
  await page.getByLabel("Write to a unit").fill("engine");
  await page.keyboard.press("Enter");
  await expect(bubblesOn(page)).toHaveCount(100);
  await expect(bubblesOn(page).last()).toBeInViewport();
  await desk.button("Load older messages").click();
  await expect(bubblesOn(page)).toHaveCount(120);
  await expect(desk.button("Load older messages")).toBeHidden();
});
