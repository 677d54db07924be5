// Incidents at the console: their areas and severity, and who is on scene.
import type { Page, Visit } from "../src/api/generated/api";
import { near, STATION } from "./rig/places";
import { expect, test } from "./rig/test";

test("an incident is opened, graded, closed and reopened, and shows who lacks access", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION, {
    card: { access_level: 1 },
  });
  await hub.zone("Hot zone", STATION);
  await hub.zone("Car park", near(400, 0));
  const medic = await hub.device("Medic 1", near(550, 0));
  await desk.open();

  await desk.button("Incidents").click();
  await desk.button("Open an incident…").click();
  await desk.dialog.getByLabel("Name").fill("Station fire");
  await desk.button("Add an area").click();
  await desk.enter("Access level", "2");
  await desk.dialog.getByLabel("Staging").selectOption("Car park");
  await desk.button("Open incident").click();

  const top = page.getByTestId("incident");
  const panel = page.getByTestId("incident-panel");
  await expect(top).toHaveText(/Station fire\s*Severity 2/);
  await expect(panel).toContainText("Without access: Engine 4");
  await expect(desk.unit(engine)).toContainText("No access to Hot zone");
  const breach = page
    .getByRole("alert")
    .filter({ hasText: "Engine 4 is in Hot zone without access level 2" });
  await expect(breach).toContainText(
    "The order to leave has reached no device",
  );
  await engine.mark("read");
  await expect(breach).toContainText("acknowledged, but still inside");
  await expect(page.getByText("Leave Hot zone now")).toBeHidden();
  await desk.button("Show", breach).click();
  await desk.button("Acknowledge", breach).click();
  await expect(breach).toBeHidden();
  await expect(page.getByTestId("short-card")).toContainText("No access");
  await medic.walkTo(near(470, 0));
  await medic.walkTo(near(470, 0));
  await expect(page.getByTestId(`scene-${medic.id}`)).toContainText("On scene");
  await desk.radio("4").click();
  await expect(top).toContainText("Severity 4");

  await desk.button("Close the incident…").click();
  await desk.button("Close incident").click();
  await expect(top).toBeHidden();
  await expect(desk.unit(engine)).not.toContainText("No access");
  await desk.button("Reopen").click();
  await expect(top).toContainText("Severity 4");

  await desk.tab("Log").click();
  const log = page.getByRole("list", { name: "Latest events" });
  await expect(log).toContainText("closed Station fire");
  await expect(log).toContainText("Station fire through staging");
  await expect(log).toContainText("Engine 4 is in Hot zone without");
});

test("the board checks in by badge and by hand, and shows who walked off", async ({
  page,
  hub,
  desk,
}) => {
  const zone = await hub.zone("Hot zone", STATION);
  const { id } = await hub.incident("Station fire", {
    areas: [{ zone: zone.id, access_level: 0 }],
    check_in_within_m: 20,
  });
  const engine = await hub.device("Engine 4", near(75, 0), {
    card: { badge_number: "A-17" },
  });
  const medic = await hub.member("Medic 1");
  await desk.open();
  await desk.find("check-in board");
  const row = ({ id }: { id: string }) => page.getByTestId(`scene-${id}`);
  const panel = page.getByTestId("incident-panel");
  const scan = (text: string) => desk.enter("Badge or callsign", text);

  await expect(row(engine)).toContainText("Asked to check in");
  await scan("A-1");
  await expect(panel.getByRole("alert")).toContainText("Nobody has the badge");
  await scan("A-17");
  await expect(row(engine)).toContainText("On scene since");

  await page.getByLabel("Badge or callsign").fill("med");
  await desk.button("Check Medic 1 in").click();
  await expect(row(medic)).toContainText("On scene");
  await desk.radio("Out").click();
  await scan(`${hub.url}/field#card=${medic.id}&hub=${engine.hubId}`);
  await expect(row(medic)).toContainText("Checked out");

  await engine.walkTo(near(600, 0));
  await engine.walkTo(near(600, 0));
  await expect(row(engine)).toContainText("Left at");
  await expect(panel).toContainText("Left without checking out · 1");
  await desk.radio("Visits").click();
  await expect(
    panel.getByRole("list", { name: "Visits" }).getByRole("listitem"),
  ).toHaveText([
    /Medic 1.*by a dispatcher.*by badge/s,
    /Engine 4.*by badge.*without checking out/s,
  ]);
  const visits = await hub.call<Page<Visit>>("GET", `/incidents/${id}/visits`);
  expect(visits.items).toHaveLength(2);
});

test("a commander's console is asked for the check-in password", async ({
  page,
  hub,
  desk,
}) => {
  const zone = await hub.zone("Hot zone", STATION);
  await hub.incident("Station fire", {
    areas: [{ zone: zone.id, access_level: 0 }],
  });
  const { id, token } = await hub.member("Command", { role: "commander" });
  await hub.setCheckInPassword(id, "copper kettle");
  await desk.open(token);

  await hub.call("POST", "/positions", [near(150, 0)], token);
  const band = page.getByRole("alert").filter({ hasText: "Check in to" });
  await desk.enter("Check-in password", "copper bottle");
  await expect(band).toContainText("not your check-in password");
  await desk.enter("Check-in password", "copper kettle");
  await expect(band).toBeHidden();
  await page.getByTestId("incident").click();
  await expect(page.getByTestId(`scene-${id}`)).toContainText("On scene");
});
