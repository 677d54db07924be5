// A roster, dropped or chosen: its preview, the matching of columns, and the way back out.
import { readFileSync } from "node:fs";
import type { MemberView, Page } from "../src/api/generated/api";
import type { Hub } from "./rig/hub";
import { expect, test } from "./rig/test";

const CREW = `Harbour Rescue, night shift

Radio;Surname;First name;Born;Mobile;Licences;Blood type
Engine 4;Mäkelä;Päivi;03/04/1990;+358 40 123 4567;C1 (expires 2031-04-03), B;A+
Medic 1;<img src=x>;Åsa;11/02/1985;;;
`;

async function cards(hub: Hub) {
  const { items } = await hub.call<Page<MemberView>>("GET", "/members");
  return Object.fromEntries(
    items.map(({ callsign, card }) => [callsign, card]),
  );
}

test("a dropped roster waits for its columns and dates to be settled, and then comes in whole", async ({
  page,
  hub,
  desk,
}) => {
  await hub.member("Engine 4", { card: { rank: "Captain" } });
  await desk.open();
  await desk.drop("crew.csv", Buffer.from(CREW, "latin1"));
  const { dialog } = desk;
  await expect(dialog.getByRole("list", { name: "Faults" })).toContainText(
    /Row 4 Born: "03\/04\/1990" is ambiguous/,
  );
  await expect(desk.button("Import", dialog)).toBeDisabled();

  await dialog.getByLabel("Order of day and month").selectOption("day_first");
  await expect(dialog.getByRole("status")).toContainText("2 new.");
  await dialog.getByLabel("Radio", { exact: true }).selectOption("Callsign");
  await dialog.getByLabel("Blood type").selectOption("Not imported");
  await expect(dialog.getByRole("status")).toContainText("1 new, 1 changed");
  const members = dialog.getByRole("list", { name: "Members" });
  await expect(members).toContainText("Åsa <img src=x>");
  await expect(members).not.toContainText("A+");
  expect(Object.keys(await cards(hub))).toHaveLength(2);

  await desk.button("Import", dialog).click();
  await expect(
    page.getByText("Imported crew.csv: 1 new, 1 changed"),
  ).toBeVisible();
  expect((await cards(hub))["Engine 4"]).toEqual({
    rank: "Captain",
    name: "Päivi Mäkelä",
    date_of_birth: "1990-04-03",
    phone: "+358 40 123 4567",
    licences: [{ name: "C1", expires: "2031-04-03" }, "B"],
  });
});

test("an exported workbook is chosen again and changes nothing, and a wrong file says what it is", async ({
  page,
  hub,
  desk,
}) => {
  await hub.member("Engine 4", {
    card: { name: "=1+1", skills: ["Rope rescue"] },
  });
  await desk.open();
  const choose = async (click: Promise<void>, name: string, buffer: Buffer) => {
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      click,
    ]);
    await chooser.setFiles({
      name,
      mimeType: "application/octet-stream",
      buffer,
    });
  };

  await desk.button("Import or export the roster").click();
  const downloading = page.waitForEvent("download");
  await desk.item("Export the roster as xlsx").click();
  const download = await downloading;
  expect(download.suggestedFilename()).toBe("roster.xlsx");
  const workbook = readFileSync(await download.path());

  await desk.button("Import or export the roster").click();
  await choose(
    desk.item("Import a roster…").click(),
    "roster.pdf",
    Buffer.from("%PDF-1.7"),
  );
  await expect(desk.dialog).toContainText("this is a PDF document");
  await choose(
    desk.button("Choose another file").click(),
    "roster.xlsx",
    workbook,
  );
  await expect(desk.dialog.getByRole("status")).toContainText("2 unchanged");
  await expect(desk.button("Import", desk.dialog)).toBeDisabled();
});
