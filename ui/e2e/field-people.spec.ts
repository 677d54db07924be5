// On the phone: checking in, colleagues' cards, invitations, and coming as a guest.
import type { NewGuestLink, Talkgroup } from "../src/api/generated/api";
import { expect, joinLink, test } from "./rig/phone";
import { near, STATION } from "./rig/places";

test.use({ doorOpen: true });

test("the phone asks for the check-in password aloud, and an answer outlasts a dead link", async ({
  hub,
  phone,
}) => {
  const { page } = phone;
  await hub.setCheckInPassword(phone.id, "copper kettle");
  await page.evaluate(() => {
    navigator.vibrate = () => Boolean(performance.mark("buzz"));
  });
  await phone.heardSince();
  const zone = await hub.zone("Hot zone", near(200, 0));
  const { id } = await hub.incident("Station fire", {
    areas: [{ zone: zone.id, access_level: 0 }],
  });
  const state = async () => (await phone.view()).attendance[id]?.state;

  const notice = phone.notice("Check in to Station fire");
  await expect(notice).toBeVisible();
  await expect.poll(phone.heard).toContain(1000);
  await page.waitForFunction(() => performance.getEntriesByName("buzz").length);
  await notice.getByLabel("Check-in password").fill("copper bottle");
  await phone.button("Check in").tap();
  await expect(notice.getByRole("alert")).toContainText(
    "not your check-in password",
  );

  await phone.setOffline(true);
  await notice.getByLabel("Check-in password").fill("copper kettle");
  await phone.button("Check in").tap();
  await expect(phone.button("Check in")).toBeHidden();
  await phone.setOffline(false);
  await expect.poll(state).toBe("on_scene");
  await expect(notice).toBeHidden();

  await phone.tab("My card").tap();
  await phone.button("Check out").tap();
  await expect.poll(state).toBe("checked_out");
  await phone.button("Unavailable").tap();
  await expect(phone.button("Unavailable")).toHaveAttribute(
    "aria-pressed",
    "true",
  );
  expect((await phone.view()).card.availability).toBe("unavailable");
});

test("near an area the phone is invited to its talkgroup, and warned if it lacks the access", async ({
  hub,
  phone,
}) => {
  const zone = await hub.zone("Hot zone", STATION);
  await hub.call("POST", "/talkgroups", {
    name: "Chemicals",
    who: { discipline: "hazmat" },
    area: { zone: zone.id, within_m: 500, entry: "invite" },
  });
  const invitation = phone.notice("You are invited to Chemicals");
  await expect(invitation).toContainText("You are near its area");
  await phone.button("Join", invitation).tap();
  await expect(phone.channel("Chemicals")).toBeVisible();

  await phone.heardSince();
  await hub.incident("Station fire", {
    areas: [{ zone: zone.id, access_level: 2 }],
  });
  const warning = phone.notice("Restricted area");
  await expect(warning).toContainText("Leave Hot zone now");
  await expect.poll(phone.heard).toContain(1000);
  await expect(phone.channel("Chemicals")).toBeHidden();
  await phone.button("Acknowledge", warning).tap();
  const barred = phone.notice("No access to Hot zone");
  await expect(barred).toContainText("still inside");
  await hub.call("PATCH", `/members/${phone.id}`, {
    card: { access_level: 2 },
  });
  await expect(barred).toBeHidden();
});

test("a colleague is found, asked and answers, and can take it back", async ({
  hub,
  phone,
  unbox,
}) => {
  const other = await unbox();
  await other.enrol("Engine 4", { card: { name: "Aino", medical: "Asthma" } });
  await hub.call("POST", "/disclosure-rules", {
    viewer: { discipline: "hazmat" },
    fields: ["medical"],
    mode: "confirm",
  });
  const card = phone.page.getByRole("region", { name: "ID card" });

  await phone.tab("People").tap();
  await phone.page.getByRole("searchbox").fill("aino");
  const people = phone.page.getByRole("list", { name: "People" });
  await expect(people.getByRole("button")).toHaveCount(1);
  await people.getByRole("button").tap();
  await expect(card).toContainText("Aino");
  await expect(card).not.toContainText("Asthma");
  await phone.button("Ask to see").tap();
  await expect(phone.button("Ask to see")).toBeHidden();
  await expect(phone.page.getByText("Waiting for an answer")).toBeVisible();

  await expect(other.notice("Hazmat 1 asks to see your card")).toContainText(
    "Medical notes",
  );
  await other.button("Allow").tap();
  await expect(card).toContainText("Asthma");
  await phone.setOffline(true);
  await expect(card).toBeHidden();
  await phone.setOffline(false);
  await expect(card).toContainText("Asthma");

  await other.tab("My card").tap();
  await other.button("Who sees my card").tap();
  await expect(
    other.page.getByRole("list", { name: "Who has read it" }),
  ).toContainText("Hazmat 1");
  await other.button("Take back").tap();
  await expect(phone.page.getByText("No longer shown")).toBeVisible();
  await expect(phone.page.getByText("Refused: Medical notes")).toBeVisible();
  await expect(card).not.toContainText("Asthma");
});

test("a badge opens its card on a phone that has joined, and on no other", async ({
  hub,
  desk,
  unbox,
}) => {
  const engine = await hub.device("Engine 4", STATION, {
    card: { name: "Aino" },
  });
  const phone = await unbox();
  await phone.scan(
    await joinLink(hub, { member: (await hub.member("Medic 1")).id }),
  );
  await desk.open();
  await desk.unit(engine).dblclick();
  await desk.button("Badge").click();
  const badge = await desk.scan();
  expect(new URL(badge).hash).toBe(`#card=${engine.id}&hub=${engine.hubId}`);

  await phone.page.goto(badge.replace(/hub=.*/, "hub=another"));
  await expect(phone.page.getByText("printed by another hub")).toBeVisible();
  await phone.page.goto("about:blank");
  await phone.page.goto(badge);
  await expect(phone.notice("ID card")).toContainText("Aino");

  const stranger = await unbox();
  await stranger.page.goto(badge);
  await expect(stranger.page.getByRole("heading")).toHaveText(
    "This is a badge",
  );
});

test("a delegate invites a member and admits a guest, who waits through a reload", async ({
  hub,
  phone,
  unbox,
}) => {
  const { id } = await hub.talkgroup("Fireground", []);
  const group = () => hub.call<Talkgroup>("GET", `/talkgroups/${id}`);
  await hub.call("POST", `/talkgroups/${id}/invitations`, { member: phone.id });
  await phone.button("Join", phone.notice("invited to Fireground")).tap();
  await expect(phone.channel("Fireground")).toBeVisible();

  const engine = await hub.member("Engine 4");
  await hub.call("PUT", `/talkgroups/${id}/delegates/${phone.id}`);
  await phone.tab("People").tap();
  await phone.button("Invite to Fireground").tap();
  await phone.page.getByLabel("Member to invite").fill("engine");
  await phone.page.getByRole("button", { name: "Engine 4" }).tap();
  await expect.poll(group).toMatchObject({ invited: [engine.id] });
  await expect(
    phone.page.getByRole("list", { name: "Invitations" }),
  ).toContainText("Engine 4");

  await phone.button("Show a code").tap();
  await expect(phone.page.getByRole("img", { name: "QR code" })).toBeInViewport(
    { ratio: 0.99 },
  );
  const link = await phone.page
    .getByLabel("Guest link", { exact: true })
    .inputValue();
  const guest = await unbox();
  await guest.page.goto(link);
  await guest.page.getByLabel("Your name").fill("Olli Vesi");
  await guest.page.getByLabel("Why you are here").fill("Shutting the main");
  await guest.button("Ask to join").tap();
  const heading = guest.page.getByRole("heading", { level: 1 });
  await expect(heading).toHaveText("Waiting to be admitted");
  await guest.page.reload();
  await expect(heading).toHaveText("Waiting to be admitted");

  const knock = phone.notice("Olli Vesi asks to join Fireground");
  await expect(knock).toContainText("Shutting the main");
  await phone.button("Admit").tap();
  await guest.connected();
  await expect(guest.channel("Fireground")).toBeVisible();
  await guest.tab("My card").tap();
  await expect(guest.notice("ID card")).toContainText("Unverified");
});

test("a guest who is refused is told, and their link is spent", async ({
  hub,
  unbox,
}) => {
  const { id: talkgroup } = await hub.talkgroup("Fireground", []);
  const { link } = await hub.call<NewGuestLink>("POST", "/guest-links", {
    talkgroup,
  });
  const guest = await unbox();
  const heading = guest.page.getByRole("heading", { level: 1 });
  const ask = async () => {
    await guest.page.goto(link);
    await guest.page.getByLabel("Your name").fill("Olli Vesi");
    await guest.button("Ask to join").tap();
  };

  await ask();
  await expect(heading).toHaveText("Waiting to be admitted");
  const { guests } = await hub.call<{ guests: { id: string }[] }>(
    "GET",
    "/me/agenda",
  );
  await hub.call("POST", `/guests/${guests[0]?.id}/answer`, { admit: false });
  await expect(heading).toHaveText("You were not admitted");
  await ask();
  await expect(heading).toContainText("This link has been used");
});
