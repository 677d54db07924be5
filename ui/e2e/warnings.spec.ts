// Warnings, their clips, and who has acknowledged them.
import type { Message, Page } from "../src/api/generated/api";
import { near, STATION } from "./rig/places";
import { toneWav } from "./rig/sound";
import { expect, test } from "./rig/test";

test("a warning names who has acknowledged, and being seen is no acknowledgement", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  await hub.device("Ladder 2", near(50, 0));
  const dispatcher = await hub.member("Desk 2", { role: "dispatcher" });
  await desk.open(dispatcher.token);
  await hub.call("POST", "/warnings", {
    text: "<b>Wall</b> is leaning",
    to: { not: { role: "admin" } },
  });
  await expect(
    page.getByText("Warning to you: <b>Wall</b> is leaning"),
  ).toBeVisible();
  await desk.tab("Messages").click();
  await expect(
    page.getByRole("list", { name: "Conversations" }).getByRole("listitem"),
  ).toHaveCount(0);
  await page.getByRole("button", { name: /^Warnings/ }).click();

  const list = page.getByRole("list", { name: "Warnings" });
  await engine.mark("read");
  await expect(list).toContainText("Acknowledged: Engine 4");
  await expect(list).toContainText("Not yet: Desk 2 and Ladder 2");
  await desk.button("Acknowledge", list).click();
  await expect(list).toContainText("2 of 3 acknowledged");
  await expect(page.getByText("Warning to you")).toBeHidden();
});

test("clips are recorded, uploaded and deleted, and one goes out with a warning", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  await desk.open();
  await desk.unit(engine).click();
  await desk.tab("Safety").click();
  await desk.radio("Warnings").click();
  await desk.button("Send a warning…").click();
  await page.getByLabel("Text", { exact: true }).fill("Get out");
  await desk.button("Clips…", desk.dialog).click();

  const clips = page.getByRole("list", { name: "Clips" });
  await page.getByLabel("Name of the new clip").fill("Collapse");
  await desk.button("Hold to record").hover();
  await page.mouse.down();
  await expect(
    page.getByRole("button", { name: /Recording 0:0[2-9]/ }),
  ).toBeVisible();
  await page.mouse.up();
  await expect(clips).toContainText("Collapse");
  expect(engine.voice).toEqual([]);
  await desk.dialog.locator("input[type=file]").setInputFiles({
    name: "Siren.wav",
    mimeType: "audio/wav",
    buffer: toneWav(700, 1),
  });
  await expect(clips).toContainText("Siren");
  await desk.button("Delete Siren").click();
  await desk.button("Delete clip").click();
  await expect(clips).not.toContainText("Siren");
  await desk.button("Done").click();

  await page
    .getByLabel("Clip", { exact: true })
    .selectOption("Collapse (voice)");
  await desk.button("Send warning").click();
  await expect.poll(() => engine.voice.length).toBeGreaterThan(10);
  const { items } = await hub.call<Page<Message>>("GET", "/messages");
  expect(items).toMatchObject([
    { text: "Get out", marks: { [engine.id]: "sent" } },
  ]);
});
