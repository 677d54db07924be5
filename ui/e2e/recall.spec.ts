// Hearing a call again, and hearing those that were missed.
import { Link } from "./rig/link";
import { near, STATION } from "./rig/places";
import { listenToSpeaker } from "./rig/sound";
import { expect, test } from "./rig/test";

test("earlier calls are played, paused, stepped through, filtered and placed", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  const medic = await hub.device("Medic 1", near(60, 0));
  const fire = await hub.talkgroup("Fireground", [engine]);
  const medical = await hub.talkgroup("Medical", [medic]);
  await engine.sing(fire.id, 600);
  await medic.sing(medical.id, 2000, 5);
  const pitches = await listenToSpeaker(page);
  await desk.open();
  const player = page.getByTestId("player");

  await desk.button("Last call").click();
  await expect(player).toContainText("Medic 1 on Medical");
  await expect(desk.map.getByText(/^Medic 1 · \d\d:/)).toBeVisible();
  await expect(player).toContainText(/0:0[1-3] \/ 0:05/);
  await desk.button("Pause").click();
  await expect(player).toHaveAttribute("data-playing", "false");
  await expect(player).not.toContainText("0:00 /");
  expect(await pitches()).toContain(2000);
  expect(await pitches()).not.toContain(600);
  await desk.button("Back to the start").click();
  await expect(player).toHaveAttribute("data-playing", "true");

  await desk.button("Previous call").click();
  await expect(player).toContainText("Engine 4 on Fireground");
  await expect.poll(pitches).toContain(600);
  await expect(player).toHaveAttribute("data-playing", "false");
  await desk.button("Next call").click();
  await expect(player).toContainText("Medic 1");

  await desk.button("Recent calls").click();
  const rows = page
    .getByRole("list", { name: "Recent calls" })
    .getByRole("listitem");
  await expect(rows).toHaveText([/Medic 1/, /Engine 4/]);
  await page.getByLabel("Calls on").selectOption("Fireground");
  await expect(rows).toHaveText([/Engine 4/]);
  await engine.sing(fire.id, 600, 1);
  await expect(rows).toHaveText([/Engine 4.*0:01/, /Engine 4/]);

  await desk.button("Close recall").click();
  await expect(desk.map.getByText(/Medic 1/)).toBeHidden();
});

test("after a drop, the calls that were missed are offered, and only those", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  const ladder = await hub.device("Ladder 2", STATION);
  const { id } = await hub.talkgroup("Fireground", [engine, ladder]);
  const pitches = await listenToSpeaker(page);
  const link = await Link.of(page);
  await desk.open();
  await desk.select("Fireground");
  await engine.sing(id, 400, 0.5);
  await expect(desk.tile("Fireground")).toContainText(/Engine 4, \d+ s ago/);

  await link.cut();
  await expect(page.getByRole("banner")).toContainText("Reconnecting");
  await engine.sing(id, 600);
  await ladder.sing(id, 2000);
  link.mend();

  await expect(page.getByText("2 calls missed while offline")).toBeVisible();
  await expect(desk.tile("Fireground")).toContainText(/Ladder 2, \d+ s ago/);
  expect(await pitches()).not.toContain(600);
  await desk.button("Play the missed calls").click();
  await expect
    .poll(async () =>
      (await pitches()).filter((hz) => [600, 2000].includes(hz)),
    )
    .toEqual([600, 2000]);
  await expect(page.getByText("missed while offline")).toBeHidden();
});
