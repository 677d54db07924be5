// Why a member may do what they may, overriding it, and the member menu.
import { near, STATION } from "./rig/places";
import { expect, test } from "./rig/test";

test("the card gives every cause, and an override shows until it is handed back", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  await hub.zone("Hot zone", STATION, {
    capabilities: { call_group: false },
    floor_rank: 5,
    reporting: { every_s: 10 },
    disabled_features: ["camera"],
  });
  await desk.open();
  await desk.unit(engine).dblclick();
  const row = (text: string) =>
    desk.dialog.getByRole("listitem").filter({ hasText: text });
  await expect(row("Call group")).toContainText("Denied while in Hot zone");
  await expect(row("Floor rank")).toContainText("5 of 9 while in Hot zone");
  await expect(row("Reports")).toContainText("Every 10 s while in Hot zone");
  await expect(row("Camera")).toContainText("Disabled while in Hot zone");

  await page.getByTestId("override-call_group-allow").click();
  await desk.button("Raise their rank").click();
  await desk.dialog.getByLabel("Ask for reports").selectOption("2");
  await desk.button("Enable camera").click();
  await expect(row("Call group")).toContainText(
    "Allowed by a dispatcher's override",
  );
  await expect
    .poll(() => engine.policy)
    .toMatchObject({
      capabilities: { call_group: true },
      floor_rank: 6,
      report_interval_s: 2,
      disabled_features: [],
    });
  await desk.button("Hand back the features").click();
  await expect(row("Camera")).toContainText("Disabled while in Hot zone");
  await page.getByTestId("close-dialog").click();

  const mark = desk.unit(engine).getByRole("img", { name: "Overridden" });
  await expect(mark).toBeVisible();
  await expect(page.getByTestId("short-card")).toContainText(
    "Overridden: group calls, floor rank and reporting",
  );
  await desk.button("Hand back").click();
  await expect(mark).toBeHidden();
  await expect.poll(() => engine.policy?.capabilities.call_group).toBe(false);
});

test("the menu opens from an icon, a row and the keyboard, and each item acts", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  const ladder = await hub.device("Ladder 2", near(60, 0));
  const { id } = await hub.talkgroup("Fireground", [engine, ladder]);
  await desk.open();

  await desk.pointAt(STATION);
  await page.mouse.down({ button: "right" });
  await page.mouse.up({ button: "right" });
  await expect(desk.item("Drop from the call")).toBeDisabled();
  await desk.item("Locate").click();
  await expect(desk.unit(engine)).toContainText("Locating, asked");
  await expect.poll(() => engine.heardOf("locate")).toBe(1);
  await engine.walkTo(near(5, 0));
  await expect(desk.unit(engine)).not.toContainText("Locating");

  engine.press({ talkgroup: id });
  await expect(desk.unit(engine)).toContainText("Talking");
  await desk.unit(engine).click({ button: "right" });
  await desk.item("Drop from the call").click();
  await expect.poll(() => engine.endings).toEqual(["cut"]);

  await page.getByTestId(`actions-${ladder.id}`).click();
  await desk.item("then talk with Space").click();
  await expect(desk.talk).toContainText("Ladder 2");
  await desk.unit(engine).click({ modifiers: ["Shift"] });
  await page.keyboard.press("a");
  for (const key of ["ArrowUp", "ArrowUp", "Enter"])
    await page.keyboard.press(key);
  await expect
    .poll(() => [engine, ladder].map(({ policy }) => policy?.floor_rank))
    .toEqual([1, 1]);

  await desk.button("Actions").click();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("menu")).toBeHidden();
  await desk.button("Clear the selection").click();
  await desk.unit(ladder).click({ button: "right" });
  await desk.item("Remove from Fireground").click();
  await expect(
    page.getByText("Removed Ladder 2 from Fireground"),
  ).toBeVisible();
  await desk.unit(ladder).click({ button: "right" });
  await expect(desk.item("Remove from Fireground")).toBeHidden();
  await desk.item("Send a message").click();
  await page.keyboard.type("Come back");
  await page.keyboard.press("Enter");
  await expect.poll(() => ladder.messages[0]?.text).toBe("Come back");
});

test("a whole talkgroup or zone is asked for positions, in one line of the log", async ({
  page,
  hub,
  desk,
}) => {
  const crew = [
    await hub.device("Engine 4", near(200, 0)),
    await hub.device("Ladder 2", near(220, 0)),
  ];
  const medic = await hub.device("Medic 1", STATION);
  await hub.talkgroup("Fireground", crew);
  const zone = await hub.zone("Hot zone", STATION);
  const asked = () =>
    expect.poll(() => [...crew, medic].map((one) => one.heardOf("locate")));
  await desk.open();
  await desk.button("Ask the talkgroup for positions").click();
  await asked().toEqual([1, 1, 0]);
  await desk.openZone(zone);
  await desk.button("Ask those inside for positions").click();
  await asked().toEqual([1, 1, 1]);
  await desk.tab("Log").click();
  await expect(
    page.getByRole("listitem").filter({ hasText: "for a position" }),
  ).toHaveCount(2);
});

test("a trail is drawn, grows, marks a doubtful fix, and is hidden", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", near(-60, 0));
  await engine.walkTo(STATION);
  await desk.open();
  await desk.unit(engine).click({ button: "right" });
  await desk.item("Show the trail").click();
  const key = page.getByTestId(`trail-${engine.id}`);
  const line = desk.map.locator(".trail");
  await expect(key).toContainText("2 fixes");

  await engine.walkTo(near(0, 50));
  await expect(line).toHaveAttribute("d", /^M[^L]+L[^L]+L[^L]+$/);
  await hub.call(
    "POST",
    "/positions",
    [{ ...near(60, 60), accuracy_m: 300 }],
    engine.token,
  );
  await expect(key).toContainText(/4 fixes .* 1 doubtful/);
  await expect(desk.map.locator(".doubtful-fix")).toHaveCount(1);

  await desk.button("Hide the trail of Engine 4").click();
  await expect(line).toHaveCount(0);
});
