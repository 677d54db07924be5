// The card's editor, the agency's own fields, the directory and badges.
import type { FieldSpec, MemberView, Page } from "../src/api/generated/api";
import { specsWith } from "../src/cards/fields";
import { near, STATION } from "./rig/places";
import { expect, test } from "./rig/test";

const inDays = (days: number) =>
  new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

test("every field is edited by its kind, the agency's own too", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.member("Engine 4");
  await desk.open();

  await desk.find("card fields");
  await desk.button("Add a field").click();
  await desk.dialog.getByLabel("Field name").fill("Rank");
  await desk.button("Save").click();
  await expect(desk.dialog.getByRole("alert")).toContainText("already");
  await desk.dialog.getByLabel("Field name").fill("Dives logged");
  await desk.dialog.getByLabel("Kind").selectOption("Number");
  await desk.button("Save").click();
  await expect(desk.dialog).toBeHidden();
  const { items } = await hub.call<Page<FieldSpec>>("GET", "/card-fields");
  expect(items).toEqual(
    specsWith([
      { key: "dives_logged", label: "Dives logged", kind: "number", own: true },
    ]),
  );

  await desk.unit(engine).dblclick();
  await desk.button("Edit").click();
  const typed = {
    Position: "Driver",
    "Badge number": "007",
    "Access level": "2",
    "Date of birth": "1990-02-03",
    Skills: "Boat, Drone",
    Experience: "Two floods\nOne wildfire",
    "Dives logged": "40",
  };
  for (const [label, text] of Object.entries(typed))
    await desk.dialog.getByLabel(label, { exact: true }).fill(text);
  const born = desk.dialog.getByLabel("Date of birth");
  await born.fill("03/02/1990");
  await desk.button("Save").click();
  await expect(desk.dialog.getByRole("alert")).toContainText("is not a date");
  await expect(born).toHaveAttribute("aria-invalid", "true");
  await born.fill(typed["Date of birth"]);
  const licences = desk.dialog.getByRole("group", { name: "Licences" });
  await desk.button("Add an entry", licences).click();
  await licences.getByLabel("Title").fill("Lorry");
  await licences.getByLabel("Expires").fill(inDays(10));
  await expect(licences).toContainText("expires soon");
  await desk.button("Save").click();

  const full = page.getByTestId("full-card");
  await expect(full).toContainText(/Dives logged\s*40/);
  await expect(full).toContainText(`Lorry expires soon ${inDays(10)}`);
  expect(
    (await hub.call<MemberView>("GET", `/members/${engine.id}`)).card,
  ).toEqual({
    job_position: "Driver",
    badge_number: "007",
    access_level: 2,
    date_of_birth: "1990-02-03",
    skills: ["Boat", "Drone"],
    experience: "Two floods\nOne wildfire",
    dives_logged: 40,
    licences: [{ name: "Lorry", expires: inDays(10) }],
  });
});

test("the directory finds the nearest available technician, and less for a responder", async ({
  page,
  hub,
  desk,
}) => {
  const technician = (callsign: string, eastM: number, card = {}) =>
    hub.device(callsign, near(eastM, 0), {
      card: { qualifications: ["Hazmat technician"], ...card },
    });
  await hub.device("Engine 4", STATION);
  await technician("Far", 900);
  await technician("Near", 300);
  await technician("Busy", 50, { availability: "assigned" });
  await technician("Lapsed", 20, {
    qualifications: [{ name: "Hazmat technician", expires: inDays(-2) }],
  });
  await desk.open();

  const directory = page.getByTestId("directory");
  const people = directory.getByRole("listitem");
  await desk.find(`${near(1000, 0).lat}, ${near(1000, 0).lon}`);
  await expect
    .poll(async () => (await desk.view()).lon)
    .toBeCloseTo(near(1000, 0).lon, 3);
  await desk.find("nearest available hazmat technician");
  await expect(directory.getByLabel("Order")).toHaveValue("centre");
  await expect(people).toHaveText([/Far.*\d m/s, /Near.*\d m/s]);
  await page.getByTestId("close-dialog").click();

  await desk.button("Directory").click();
  await page.keyboard.type("available hazmat technician");
  await expect(people).toHaveText([/Far/, /Near/]);
  await expect(people.first()).not.toContainText(/\d m/);
  await directory.getByLabel("Order").selectOption("Nearest to this console");
  await expect(directory.getByRole("alert")).toContainText("has no position");
  await directory.getByLabel("Order").selectOption("Nearest to a member");
  await directory.getByLabel("Measure from").fill("engine 4");
  await expect(people).toHaveText([
    /Near.*Qualifications: Hazmat technician.*30\d m/s,
    /Far.*90\d m/s,
  ]);

  await people.getByText("Near").click();
  await expect(page.getByTestId("full-card")).toContainText("Hazmat");
  await page.keyboard.press("Escape");
  await expect(people).toHaveCount(2);

  await directory.getByLabel("View as").fill("Engine 4");
  await expect(directory).toContainText("Nobody matches");
});

test("badges print eight to a sheet, and a scanned one opens its card", async ({
  page,
  hub,
  desk,
}) => {
  await hub.member("Engine 4", {
    card: { name: "Aino Mäkinen", badge_number: "17", medical: "Asthma" },
  });
  for (let number = 1; number <= 8; number++)
    await hub.member(`Medic ${number}`);
  await desk.open();

  await desk.find("directory");
  await desk.button("Print 10 badges").click();
  await expect(desk.button("Print")).toBeEnabled();
  const pdf = (await page.pdf({ format: "Letter" })).toString("latin1");
  expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(2);
  await page.emulateMedia({ media: "print" });
  await expect(desk.map).toBeHidden();
  await expect(page.getByRole("article")).toHaveCount(10);
  await page.emulateMedia({ media: "screen" });
  // A headless browser never comes back from printing.
  await page.evaluate(() => {
    window.print = () => void performance.mark("printing");
  });
  await desk.button("Print").click();
  await page.waitForFunction(
    () => performance.getEntriesByName("printing").length > 0,
  );

  await page.keyboard.press("Escape");
  await page.getByLabel("Tick Engine 4").check();
  await desk.button("Print 1 badge").click();
  await expect(page.getByRole("article")).toContainText(/No\. 17.*Mäkinen/s);
  await expect(page.getByRole("article")).not.toContainText("Asthma");
  const link = await desk.scan();
  await page.keyboard.press("Escape");
  await page.getByTestId("directory").getByTestId("close-dialog").click();

  await desk.find(link.replace(/hub=.*/, "hub=another"));
  await expect(page.getByRole("alert")).toContainText("another hub");
  await desk.find(link);
  await expect(page.getByTestId("full-card")).toContainText("Asthma");
});
