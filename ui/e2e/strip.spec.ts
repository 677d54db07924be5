// The talkgroup strip: queues, reaching several talkgroups at once, and tones.
import type { Hub } from "./rig/hub";
import { near, STATION } from "./rig/places";
import { listenToSpeaker } from "./rig/sound";
import { expect, test } from "./rig/test";

/** Three talkgroups of one member each. */
async function threeCrews(hub: Hub) {
  const engine = await hub.device("Engine 4", STATION);
  const medic = await hub.device("Medic 1", near(60, 0));
  const patrol = await hub.device("Patrol 3", near(-60, 0));
  const fire = await hub.talkgroup("Fireground", [engine]);
  const medical = await hub.talkgroup("Medical", [medic]);
  await hub.talkgroup("Perimeter", [patrol]);
  return { engine, medic, patrol, fire, medical };
}

test("the dispatcher queues behind an equal and ahead of the field, and cuts a talker", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  const chief = await hub.device("Chief", near(60, 0), { role: "commander" });
  const { id } = await hub.talkgroup("Fireground", [engine]);
  await desk.open();

  chief.press({ talkgroup: id });
  await expect(desk.tile("Fireground")).toContainText("Chief");
  engine.queue({ talkgroup: id });
  await expect(desk.tile("Fireground")).toContainText("next Engine 4");
  await expect(desk.unit(engine)).toContainText("Queued to talk, number 1");

  await page.keyboard.down("Space");
  await expect(desk.talk).toContainText("Queued: you are next");
  await expect(desk.unit(engine)).toContainText("Queued to talk, number 2");
  await desk.button("Cut Chief").click();
  await expect(desk.talk).toHaveAttribute("data-state", "talking");
  await expect.poll(() => engine.voice.length).toBeGreaterThan(0);
  expect(chief.endings).toEqual(["cut"]);
  await page.keyboard.up("Space");
  await expect(desk.unit(engine)).toContainText("Talking on Fireground");
});

test("instant transmit and multi-select reach just their talkgroups", async ({
  page,
  hub,
  desk,
}) => {
  const { engine, medic, patrol } = await threeCrews(hub);
  await desk.open();

  await desk.button("Instant transmit", desk.tile("Medical")).hover();
  await page.mouse.down();
  await expect.poll(() => medic.voice.length).toBeGreaterThan(0);
  await page.mouse.up();
  await expect.poll(() => medic.endings).toEqual(["released"]);
  await expect(desk.tile("Fireground")).toContainText("Selected");
  await expect(desk.talk).toContainText("Fireground");

  await desk.button("Multi-select").click();
  await desk.select("Perimeter");
  await expect(desk.talk).toContainText("Fireground and Perimeter");
  await desk.holdSpace();
  for (const name of ["Fireground", "Perimeter"])
    await expect(desk.tile(name)).toContainText("Transmitting");
  for (const device of [engine, patrol])
    await expect.poll(() => device.voice.length).toBeGreaterThan(0);
  await page.keyboard.up("Space");
  await expect.poll(() => engine.endings).toEqual(["released"]);
  expect([engine, medic, patrol].map(({ calls }) => calls.length)).toEqual([
    1, 1, 1,
  ]);

  await page.keyboard.press("Escape");
  await expect(desk.tile("Perimeter")).not.toContainText("Selected");
});

test("an all-call breaks in, and reaches those in no talkgroup", async ({
  page,
  hub,
  desk,
}) => {
  const { medic, medical } = await threeCrews(hub);
  const loner = await hub.device("Utility", near(0, 60));
  await desk.open();
  medic.press({ talkgroup: medical.id });
  await expect(desk.tile("Medical")).toContainText("Receiving");

  await desk.button("All-call").click();
  await expect(desk.talk).toContainText("Everyone");
  await desk.holdSpace();
  await expect.poll(() => loner.voice.length).toBeGreaterThan(0);
  await expect.poll(() => medic.endings).toEqual(["preempted"]);
  await page.keyboard.up("Space");

  await desk.unit(loner).click();
  await page.keyboard.press("Escape");
  await expect(desk.talk).toContainText("Fireground");
});

test("a patch carries one talkgroup on another until it is cleared", async ({
  page,
  hub,
  desk,
}) => {
  const { engine, medic, patrol, fire } = await threeCrews(hub);
  await desk.open();

  await desk.button("Patch").click();
  await desk.dialog.getByRole("checkbox", { name: "Medical" }).check();
  await desk.button("Patch 2 talkgroups").click();
  await expect(desk.tile("Medical")).toContainText("P-1");
  await expect(desk.talk).toContainText("Fireground and Medical");

  await engine.sing(fire.id, 600, 0.5);
  await expect.poll(() => medic.voice.length).toBeGreaterThan(0);
  await expect(desk.tile("Medical")).toContainText(/Engine 4, \d+ s ago/);
  engine.press({ talkgroup: fire.id });
  await expect(desk.unit(engine)).toContainText(
    "Talking on Fireground and Medical",
  );

  await desk.button("Patch").click();
  await desk.button("Clear P-1").click();
  await desk.button("Done").click();
  await expect(desk.tile("Medical")).toContainText("Monitored");
  await expect(desk.tile("Medical")).not.toContainText("P-1");
  expect(patrol.calls).toEqual([]);
  await desk.tab("Log").click();
  await expect(page.getByRole("tabpanel")).toContainText(
    "P-1 of Fireground and Medical was cleared",
  );
});

test("a click or a key switches between running calls", async ({
  page,
  hub,
  desk,
}) => {
  const { medic, patrol, medical } = await threeCrews(hub);
  await desk.open();
  const calls = page.getByRole("list", { name: "On the air" });
  medic.press({ talkgroup: medical.id });
  patrol.press({ members: [await hub.adminId()] });
  await expect(calls.getByRole("listitem")).toHaveCount(2);

  await desk.button("Patrol 3 to you", calls).click();
  await expect(desk.talk).toContainText(/privately\s*Patrol 3/);
  await page.keyboard.press("n");
  await expect(desk.talk).toContainText("Medical");
  await page.keyboard.press("3");
  await expect(desk.talk).toContainText("Perimeter");
});

test("alert tones are heard, and the evacuation signal takes two steps and can be stopped", async ({
  page,
  hub,
  desk,
}) => {
  const { engine, medic } = await threeCrews(hub);
  const pitches = await listenToSpeaker(page);
  await desk.open();

  await desk.button("Alert 2").click();
  await expect(desk.tile("Fireground")).toContainText("Alert 2");
  await expect.poll(pitches).toEqual(expect.arrayContaining([1500, 800]));
  await expect.poll(() => engine.endings).toEqual(["released"]);
  expect(engine.voice.length).toBeGreaterThan(100);

  await desk.button("Evacuate").dblclick();
  await desk.button("Evacuate").click();
  await expect(desk.button("Evacuate Fireground")).toBeVisible();
  await desk.button("Evacuate everyone").click();
  await expect.poll(() => medic.voice.length).toBeGreaterThan(0);
  await desk.button("Stop the evacuation signal").click();
  await expect.poll(() => engine.endings).toEqual(["released", "cut"]);
  expect(engine.calls.map(({ tone }) => tone)).toEqual(["hi_lo", "evacuation"]);
  expect(medic.calls.map(({ tone }) => tone)).toEqual(["evacuation"]);
});

test("a channel marker is heard, but is nobody talking", async ({
  page,
  hub,
  desk,
}) => {
  const { engine } = await threeCrews(hub);
  const pitches = await listenToSpeaker(page);
  await desk.open();
  await desk.select("Fireground");

  await desk.button("Marker").click();
  await expect(desk.tile("Fireground")).toContainText("Marker");
  await expect.poll(pitches).toContain(700);
  await expect.poll(() => engine.endings.length).toBeGreaterThan(0);
  await desk.button("Marker").click();
  await expect(desk.tile("Fireground")).not.toContainText("Marker");

  await expect(desk.tile("Fireground")).toContainText("1 member");
  await desk.button("Recent calls").click();
  await expect(page.getByText("No calls yet")).toBeVisible();
  await desk.tab("Log").click();
  const log = page.getByRole("list", { name: "Latest events" });
  await expect(log.getByText(/marker/i)).toHaveText([
    /was cleared/,
    /set the marker/,
  ]);
});

test("one of forty talkgroups is found by name, and a call on a hidden one shows", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  let last = "";
  for (let number = 1; number <= 40; number++)
    last = (await hub.talkgroup(`Division ${number}`, [engine])).id;
  await desk.open();

  await desk.button("Show all 40 talkgroups").click();
  await page.getByLabel("Find a talkgroup").fill("ion 27");
  await page.keyboard.press("Enter");
  await expect(desk.talk).toContainText("Division 27");
  await expect(desk.tile("Division 27")).toBeInViewport({ ratio: 0.9 });

  engine.press({ talkgroup: last });
  await desk.button("Engine 4 on Division 40").click();
  await expect(desk.tile("Division 40")).toBeInViewport({ ratio: 0.9 });
});

test("a zone's floor rank is pushed, shows on the card, and can be cleared", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  const zone = await hub.zone("Hot zone", STATION, { floor_rank: 0 });
  await desk.open();
  await desk.openZone(zone);

  await desk.button("Raise the floor rank").click();
  await page.getByTestId("push").click();
  await expect.poll(() => engine.policy?.floor_rank).toBe(1);
  await desk.tab("Units").click();
  await desk.unit(engine).dblclick();
  await expect(desk.dialog).toContainText(/Floor rank\s*1 of 9/);
  await page.keyboard.press("Escape");

  await desk.button("Lower the floor rank").dblclick();
  await page.getByTestId("push").click();
  await expect.poll(async () => (await hub.zones())[0]?.floor_rank).toBeNull();
});
