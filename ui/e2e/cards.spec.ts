// Selecting members, and their ID cards.
import type { MemberView } from "../src/api/generated/api";
import { near, STATION } from "./rig/places";
import { expect, test } from "./rig/test";

const card = {
  name: "Aino Mäkinen",
  agency: "City Rescue",
  rank: "Lieutenant",
  availability: "available",
  skills: ["Rope rescue"],
  certificates: [
    { name: "Diver", expires: "2001-01-01" },
    { name: "First aid", expires: "2999-01-01" },
  ],
  boot_size: 39,
};

test("an icon leads to the short card, the full card and its editor", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION, { card });
  await hub.zone("Hot zone", STATION, { capabilities: { call_group: false } });
  await desk.open();

  await desk.clickAt(STATION);
  const short = page.getByTestId("short-card");
  await expect(short).toContainText("Aino Mäkinen");
  await expect(short).toContainText("No group calls while in Hot zone");

  await page.getByTestId("open-full-card").click();
  const full = page.getByTestId("full-card");
  const item = (text: string) =>
    full.getByRole("listitem").filter({ hasText: text });
  await expect(full).toContainText(/Rank\s*Lieutenant/);
  await expect(full).toContainText(/Boot size\s*39/);
  await expect(item("Diver")).toContainText("expired");
  await expect(item("First aid")).toContainText("until");
  await expect(item("Call group")).toContainText("Denied while in Hot zone");
  await expect(item("Listen")).toContainText("Allowed by role");

  await desk.button("Edit", full).click();
  await desk.dialog.getByLabel("Rank").fill("");
  await desk.dialog.getByLabel("Expires").first().fill("soon");
  const picture = {
    name: "face.png",
    mimeType: "image/png",
    buffer: await page.screenshot(),
  };
  await desk.dialog.locator("input[type=file]").setInputFiles(picture);
  await expect(desk.dialog.getByAltText("Photo of Engine 4")).toBeVisible();
  await desk.button("Save").click();
  await expect(desk.dialog.getByRole("alert")).toContainText("YYYY-MM-DD");
  await page.keyboard.press("Escape");
  await desk.dialog.getByLabel("Expires").first().fill("2998-01-01");
  await desk.button("Save").click();
  await expect(item("Diver")).toContainText("until 2998-01-01");
  await expect(full).not.toContainText("Lieutenant");
  await expect(full.getByAltText("Photo of Engine 4")).toHaveJSProperty(
    "naturalWidth",
    480,
  );

  await desk.button("New device token").click();
  const token = await desk.dialog
    .getByLabel("Token", { exact: true })
    .inputValue();
  expect(
    await hub.call<MemberView>("GET", "/me", undefined, token),
  ).toMatchObject({ id: engine.id, card: { boot_size: 39 } });
  await page.getByTestId("close-dialog").click();

  await page.getByTestId("open-full-card").click();
  await desk.button("Remove").click();
  await desk.button("Remove member").click();
  await expect(desk.unit(engine)).toBeHidden();
  await expect(short).toBeHidden();
});

test("several are selected by shift-click, by lasso and by keyboard", async ({
  page,
  hub,
  desk,
}) => {
  const [west, middle, east] = [near(-80, 0), STATION, near(80, 0)];
  const engine = await hub.device("Engine 4", west);
  await hub.device("Ladder 2", middle);
  await hub.device("Medic 1", east);
  await desk.open();

  await desk.clickAt(west);
  await page.keyboard.down("Shift");
  await desk.clickAt(east);
  await expect(desk.talk).toContainText("Engine 4 and Medic 1");
  await desk.unit(engine).click();
  await page.keyboard.up("Shift");
  await expect(page.getByRole("option", { selected: true })).toHaveText([
    /Medic 1/,
  ]);

  await page.getByTestId("tool-lasso").click();
  await desk.drag(near(-110, -30), near(-110, 30), near(30, 30), near(30, -30));
  await expect(desk.talk).toContainText("Engine 4 and Ladder 2");

  await page.keyboard.press("Escape");
  await expect(page.getByRole("option", { selected: true })).toHaveCount(0);

  await page.getByRole("listbox").focus();
  for (const key of ["ArrowDown", "ArrowDown", "Shift+ArrowDown"])
    await page.keyboard.press(key);
  await expect(desk.talk).toContainText("Ladder 2 and Medic 1");
});

test("markup in names stays text everywhere", async ({ page, hub, desk }) => {
  const markup = "<img src=x onerror=alert(1)>";
  const member = await hub.device(markup, STATION, {
    card: { name: markup, [markup]: [markup] },
  });
  await hub.talkgroup(markup, [member]);
  const zone = await hub.zone(markup, STATION, {
    capabilities: { listen: false },
  });
  await hub.call("PATCH", "/settings", { agency: markup });
  await desk.open();
  const staysText = async (testId: string) => {
    await expect(page.getByTestId(testId)).toContainText(markup);
    await expect(page.locator("img")).toHaveCount(0);
  };

  await staysText(`unit-${member.id}`);
  await desk.clickAt(STATION);
  await staysText("short-card");
  await staysText("talk");
  await desk.openZone(zone);
  await staysText("zone-panel");
  await desk.tab("Log").click();
  await expect(
    page.getByText(`${markup} was added`, { exact: true }),
  ).toBeVisible();
  await page.getByTestId("open-full-card").click();
  await staysText("full-card");
});
