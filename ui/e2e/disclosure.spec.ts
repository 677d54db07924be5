// Who sees what of a card, as the rules and the people in the field change.
import { near, STATION } from "./rig/places";
import { expect, test } from "./rig/test";

const card = { name: "Aino", rank: "Captain", medical: "Asthma" };

test("a rule is written in words, and viewing as somebody follows them as they walk", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION, { card });
  const medic = await hub.device("Medic 1", near(700, 0));
  await desk.open();

  await desk.find("disclosure");
  await desk.button("New rule…").click();
  await desk.button("Save rule").click();
  await expect(desk.dialog.getByRole("alert")).toContainText("at least one");
  await desk.dialog.getByLabel("Name", { exact: true }).fill("Nearby");
  await desk.dialog.getByLabel("Condition on").selectOption("Distance");
  await desk.dialog.getByLabel("Medical notes").check();
  const sentence =
    "Everyone who is within 500 m of the card's holder sees Medical notes of anyone.";
  await expect(page.getByTestId("disclosure-sentence")).toHaveText(sentence);
  await desk.button("Save rule").click();
  await expect(page.getByRole("list", { name: "Disclosure" })).toContainText(
    sentence,
  );
  await page.keyboard.press("Escape");

  await desk.unit(engine).dblclick();
  const full = page.getByTestId("full-card");
  await desk.radio("View as").click();
  await full.getByLabel("Viewer").fill("Medic 1");
  await expect(full).toContainText("They do not see where Engine 4 is");
  await expect(full).not.toContainText(/Asthma|Captain/);
  await medic.walkTo(near(470, 0));
  await medic.walkTo(near(470, 0));
  await expect(full).toContainText(/Now shown: Medical notes.*Asthma/s);
  await expect(full).not.toContainText("Captain");

  await desk.radio("Who has read it").click();
  await expect(full.getByRole("list", { name: "Who has read" })).toContainText(
    "viewing as Medic 1",
  );
});

test("a dispatcher's open card and its editor gain and lose a field with the severity", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.member("Engine 4", { card });
  const { token } = await hub.member("Desk 2", { role: "dispatcher" });
  await hub.call("PATCH", "/disclosure-rules/s0", { except: ["medical"] });
  await hub.call("POST", "/disclosure-rules", {
    viewer: { all: [{ role: "dispatcher" }, { severity_at_least: 4 }] },
    fields: ["medical"],
  });
  const { id } = await hub.incident("Station fire");
  const grade = (severity: number) =>
    hub.call("PATCH", `/incidents/${id}`, { severity });
  await desk.open(token);

  await desk.unit(engine).dblclick();
  const full = page.getByTestId("full-card");
  await expect(desk.button("Edit")).toBeEnabled();
  await expect(full).not.toContainText("Asthma");
  await grade(4);
  await expect(full).toContainText("Asthma");
  await grade(3);
  await expect(full).toContainText("No longer shown: Medical notes");
  await expect(full).not.toContainText("Asthma");

  await grade(5);
  await expect(full).toContainText("Asthma");
  await hub.kill();
  await expect(full).not.toContainText("Asthma");
  await expect(full).toContainText("Captain");
  await hub.start();
  await expect(full).toContainText("Asthma");

  await desk.button("Edit").click();
  await expect(desk.dialog.getByLabel("Medical notes")).toHaveValue("Asthma");
  await grade(1);
  await expect(desk.dialog.getByLabel("Medical notes")).toBeHidden();
  await desk.dialog.getByLabel("Rank").fill("Chief");
  await desk.button("Save").click();
  await expect(full).toContainText("Chief");
  expect(await hub.call("GET", `/members/${engine.id}`)).toMatchObject({
    card: { medical: "Asthma" },
  });
});

test("a commander works a switch, allows a request and takes it back", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.member("Engine 4", { card });
  const medic = await hub.member("Medic 1");
  const { token } = await hub.member("Command", { role: "commander" });
  const terms = {
    viewer: { role: "responder" },
    owners: { role: "commander" },
  };
  for (const rule of [
    { name: "Ranks", fields: ["rank"], mode: "by_hand" },
    { name: "Health", fields: ["medical"], mode: "confirm" },
  ])
    await hub.call("POST", "/disclosure-rules", { ...terms, ...rule });
  const seen = async () =>
    Object.keys(
      (
        await hub.call<{ card: object }>(
          "GET",
          `/members/${engine.id}/card`,
          undefined,
          medic.token,
        )
      ).card,
    ).sort();
  await desk.open(token);

  const request = { member: engine.id };
  await hub.call("POST", "/disclosure-requests", request, medic.token);
  await expect(
    page.getByText("Medic 1 asks to see the card of Engine 4"),
  ).toBeVisible();
  await desk.button("Allow").click();
  await expect.poll(seen).toEqual(["medical", "name"]);

  await desk.find("disclosure");
  await page.getByRole("switch", { name: "Ranks" }).click();
  await desk.button("Take back").click();
  await expect.poll(seen).toEqual(["name", "rank"]);
});

test("a talkgroup whose condition is withheld can still be renamed", async ({
  page,
  hub,
  desk,
}) => {
  const who = { card: { medical: "Asthma" } };
  const { id } = await hub.call<{ id: string }>("POST", "/talkgroups", {
    name: "Watch",
    who,
  });
  await hub.call("PATCH", "/disclosure-rules/s0", { except: ["medical"] });
  await desk.open((await hub.member("Desk 2", { role: "dispatcher" })).token);

  await desk.button("Edit the talkgroup").click();
  await expect(desk.dialog).toContainText("withheld from you");
  await expect(page.locator("body")).not.toContainText("Asthma");
  await desk.dialog.getByLabel("Name", { exact: true }).fill("Care");
  await desk.button("Save").click();
  await expect(desk.tile("Care")).toBeVisible();
  expect(await hub.call("GET", `/talkgroups/${id}`)).toMatchObject({ who });
});
