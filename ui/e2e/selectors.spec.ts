// The selector editor, for zones and for talkgroups.
import type { Page, Selector, Talkgroup } from "../src/api/generated/api";
import { near, STATION } from "./rig/places";
import { expect, test } from "./rig/test";

test("a zone is narrowed by nested conditions, and those outside only listen", async ({
  page,
  hub,
  desk,
}) => {
  const card = { skills: ["Diver"] };
  const diver = await hub.device("Rescue 1", STATION, { card });
  const ashore = await hub.device("Rescue 2", near(200, 0), { card });
  const passer = await hub.device("Engine 4", near(20, 0));
  await hub.device("Medic 1", near(-20, 0), { card, discipline: "medical" });
  const zone = await hub.zone("Dock", STATION);
  await desk.open();
  await desk.openZone(zone);
  await desk.tab("Who").click();
  await desk.button("Choose who…").click();

  const matches = desk.dialog.getByTestId("matches");
  const last = (label: string) => desk.dialog.getByLabel(label).last();
  await expect(matches).toContainText("4 members match");
  await desk.button("Condition").click();
  await last("Condition on").selectOption("Skill");
  await last("Value").click();
  await expect(desk.dialog.getByRole("listbox").getByRole("option")).toHaveText(
    ["Diver"],
  );
  await expect(matches).toContainText("Fill in the empty value");
  await last("Value").fill("diver");
  await expect(matches).toContainText("3 members match");
  await desk.button("Group").click();
  await last("Joined by").selectOption("None of these");
  await last("Condition on").selectOption("Discipline");
  await last("Value").selectOption("Medical");
  await expect(matches).toContainText(
    "Everyone who is in the field and has the skill diver and is not in the medical discipline.",
  );
  await expect(matches.getByRole("listitem")).toHaveText([
    "Rescue 1",
    "Rescue 2",
  ]);
  await desk.button("Done").click();

  await desk.radio("Listen only").click();
  await expect(page.getByTestId("preview")).toContainText(
    "1 member loses group calls",
  );
  await desk.push();
  await expect
    .poll(() => ashore.policy?.capabilities)
    .toMatchObject({ call_group: false, listen: true });
  expect(diver.policy?.capabilities.call_group).toBe(true);
  await expect(desk.ack(passer)).toBeHidden();

  await desk.tab("Members").click();
  const row = page.getByTestId(`bound-${ashore.id}`);
  await expect(row).toContainText(/outside\s*Acknowledged/);
  await row.click();
  await expect(page.getByTestId("short-card")).toContainText(
    "while outside Dock",
  );
});

test("what the API put in a selector survives an edit", async ({
  hub,
  desk,
}) => {
  await hub.device("Engine 4", STATION);
  const unusual: Selector[] = [
    { severity_at_least: 3 },
    { card: { agency: "City", cleared: true } },
    { not: { not: { role: "guest" } } },
    { card_at_least: { grade: 2 } },
  ];
  const zone = await hub.zone("Dock", STATION, {
    who: { any: [...unusual, { role: "guest" }] },
  });
  await desk.open();
  await desk.openZone(zone);
  await desk.tab("Who").click();
  await desk.button("Edit who").click();
  await expect(desk.dialog).toContainText("severity 3 or more");
  await desk.dialog.getByLabel("Value").last().selectOption("Responder");
  await desk.button("Done").click();
  await desk.push();
  expect((await hub.zones())[0]?.who).toEqual({
    any: [...unusual, { role: "responder" }],
  });
});

test("a closed talkgroup is chosen by a selector, and turned into a list", async ({
  page,
  hub,
  desk,
}) => {
  const inside = await hub.device("Engine 4", STATION);
  const later = await hub.device("Ladder 2", near(200, 0));
  await hub.zone("Hot zone", STATION);
  const stored = async () =>
    (await hub.call<Page<Talkgroup>>("GET", "/talkgroups")).items[0];
  await desk.open();
  await page.getByRole("button", { name: "Add a talkgroup" }).first().click();
  await desk.dialog.getByLabel("Name", { exact: true }).fill("Entry");
  await desk.dialog.getByRole("checkbox", { name: "Closed" }).check();
  await desk.radio("By selector").click();
  await desk.dialog.getByLabel("Condition on").selectOption("Zone");
  await expect(desk.dialog).toContainText("Everyone who is in Hot zone");
  await desk.button("Add talkgroup").click();
  await expect(
    desk.tile("Entry").getByRole("img", { name: "Closed" }),
  ).toBeVisible();

  await later.walkTo(near(20, 0));
  await expect(desk.tile("Entry")).toContainText("2 members");
  await desk.button("Edit the talkgroup").click();
  await desk.radio("By list").click();
  await desk.button("Save").click();
  await expect
    .poll(stored)
    .toMatchObject({ who: null, closed: true, members: [inside.id, later.id] });
});
