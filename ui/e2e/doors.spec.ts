// The ways into a talkgroup, at the console: an area, an invitation, a delegate and a guest link.
import type { GuestTicket, Talkgroup } from "../src/api/generated/api";
import { startCouriers } from "./rig/couriers";
import { near, STATION } from "./rig/places";
import { expect, test } from "./rig/test";

const couriers = await startCouriers();
test.use({ config: couriers.config });

test("a talkgroup tied to an area takes in those who are near and qualified", async ({
  page,
  hub,
  desk,
}) => {
  await hub.zone("Hot zone", STATION);
  const card = { skills: ["hazmat"] };
  const hazmat = await hub.device("Hazmat 1", near(300, 0), { card });
  await hub.device("Hazmat 2", near(3000, 0), { card });
  await hub.device("Engine 4", near(300, 0));
  await desk.open();

  await desk.find("add a talkgroup");
  await desk.dialog.getByLabel("Name", { exact: true }).fill("Chemicals");
  await desk.radio("By area").click();
  await desk.dialog.getByLabel("Condition on").selectOption("Skill");
  await desk.dialog.getByLabel("Value").fill("hazmat");
  await desk.dialog.getByLabel("Name", { exact: true }).focus();
  await desk.button("Add talkgroup", desk.dialog).click();
  await expect(desk.dialog.getByRole("alert")).toContainText("Choose the zone");
  await desk.dialog
    .getByLabel("Zone", { exact: true })
    .selectOption("Hot zone");
  await desk.button("Add talkgroup", desk.dialog).click();
  await expect(desk.tile("Chemicals")).toBeVisible();
  const group = async () =>
    (await hub.call<{ items: Talkgroup[] }>("GET", "/talkgroups")).items[0];
  expect(await group()).toMatchObject({
    members: [hazmat.id],
    area: { within_m: 500, entry: "join" },
  });
  await desk.tab("Log").click();
  await expect(page.getByText("Hazmat 1 joined Chemicals")).toBeVisible();

  await desk.button("Edit the talkgroup").click();
  await expect(desk.radio("By area")).toBeChecked();
  await desk.radio("By list").click();
  await desk.button("Save").click();
  await expect.poll(group).toMatchObject({ members: [hazmat.id], area: null });
});

test("members are invited, a delegate is named, and a console answers its own invitation", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.member("Engine 4");
  const { id } = await hub.talkgroup("Fireground", []);
  const group = () => hub.call<Talkgroup>("GET", `/talkgroups/${id}`);
  await desk.open();

  await desk.button("Edit the talkgroup").click();
  await desk.button("Invite…").click();
  await desk.dialog.getByLabel("Member to invite").fill("Engine 4");
  await desk.button("Invite").click();
  const invitations = page.getByRole("list", { name: "Invitations" });
  await expect(invitations).toHaveText(/Engine 4\s*Invited/);
  await desk.button("Withdraw the invitation of Engine 4").click();
  await expect(invitations).not.toContainText("Engine 4");

  await desk.dialog.getByLabel("New delegate").fill("Engine 4");
  await desk.button("Delegate").click();
  await expect.poll(group).toMatchObject({ delegates: [engine.id] });
  const member = await hub.adminId();
  const path = `/talkgroups/${id}/invitations`;
  await hub.call("POST", path, { member }, engine.token);
  await page.getByTestId("close-dialog").click();
  await expect(page.getByText("You are invited to Fireground")).toBeVisible();
  await desk.button("Join").click();
  await expect.poll(group).toMatchObject({ members: [member] });

  await desk.find("invite to fireground");
  await desk.button("Take it back from Engine 4").click();
  await desk.button("Take Command post out of the talkgroup").click();
  await expect.poll(group).toMatchObject({ delegates: [], members: [] });
});

test("a guest's code is shown, used and answered, and the guest is then verified", async ({
  page,
  hub,
  desk,
}) => {
  await hub.talkgroup("Fireground", []);
  const apply = (link: string) =>
    hub.call<GuestTicket>("POST", "/guests", {
      code: link.split("#guest=")[1],
      name: "Olli Vesi",
      agency: "Water Works",
    });
  await desk.open();
  await desk.find("guest link");
  await desk.button("Let phones join").click();

  await desk.button("Show a code").click();
  const withdrawn = await desk.scan();
  await desk.button("Withdraw this link").click();
  await expect(desk.qrCode).toBeHidden();
  await expect(apply(withdrawn)).rejects.toThrow('"status":404');

  await desk.button("Show a code").click();
  await apply(await desk.scan());
  await expect(desk.dialog).toContainText("Unverified guest · Water Works");
  await expect(desk.dialog).toContainText("That code has been used");
  await desk.button("Admit", desk.dialog).click();
  await page.getByTestId("close-dialog").click();

  const row = desk.option("Olli Vesi");
  await expect(row).toContainText("Unverified");
  await row.click();
  await desk.button("Verify").click();
  await expect(row).not.toContainText("Unverified");
});

test("a guest link goes by e-mail and by SMS, and a bad address leaves no link behind", async ({
  page,
  hub,
  desk,
}) => {
  await hub.talkgroup("Fireground", []);
  await hub.letPhonesJoin();
  await desk.open();
  await desk.find("guest link");
  const send = async (way: string, to: string) => {
    await desk.dialog.getByLabel("Send to").fill(to);
    await desk.button(way).click();
  };

  await send("E-mail", "olli");
  await expect(desk.dialog.getByRole("alert")).toContainText(
    "not an e-mail address",
  );
  await send("E-mail", "olli@water.example");
  await expect(desk.dialog).toContainText("was sent to olli@water.example");
  expect(couriers.mailLines).toContain("RCPT TO:<olli@water.example>");
  expect(couriers.mailLines.join("")).toContain("/field#guest=");

  await send("SMS", "+358 40 1234567");
  await expect(desk.dialog).toContainText("was sent to +358 40 1234567");
  expect(couriers.texts).toEqual([
    { to: "+358401234567", text: expect.stringContaining("/field#guest=") },
  ]);
  await expect(
    page.getByRole("list", { name: "Guest links" }).getByRole("listitem"),
  ).toHaveCount(2);
});
