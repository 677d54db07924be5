// Messages, positions, the card and the map, on a phone that loses its link and is put away.
import type { Message, Page, Position } from "../src/api/generated/api";
import { expect, test } from "./rig/phone";
import { near, STATION } from "./rig/places";

test("messages and pictures go both ways, with their marks", async ({
  hub,
  phone,
}) => {
  const { page } = phone;
  const picture = await page.screenshot();
  const desk = await hub.device("Desk 1", STATION, { role: "dispatcher" });
  const order = await desk.write(
    { members: [phone.id] },
    "<img src=x> Go north",
  );
  const mark = async () =>
    (await hub.call<Message>("GET", `/messages/${order.id}`)).marks[phone.id];
  await desk.attach(phone.id, "plan.png", picture);
  await expect(phone.tab("Messages")).toContainText("2 unread");
  await expect.poll(mark).toBe("delivered");

  await phone.tab("Messages").tap();
  await expect(phone.messages.first()).toContainText("<img src=x> Go north");
  await expect(page.getByAltText("plan.png")).toHaveJSProperty(
    "naturalWidth",
    390,
  );
  await expect.poll(mark).toBe("read");

  await phone.attach("notes.png", Buffer.from("no picture"));
  await expect(page.getByRole("alert")).toContainText("not a picture");
  await phone.attach("drum.png", picture, "Take a picture");
  await expect(page.getByText("drum.jpg")).toBeVisible();
  await phone.write("This one leaks");
  await expect
    .poll(() => desk.messages.at(-1))
    .toMatchObject({
      text: "This one leaks",
      attachment: { name: "drum.jpg", content_type: "image/jpeg" },
    });
  await desk.mark("read");
  await expect(phone.messages.last()).toContainText("1 read");

  // The hub takes it, and the answer is lost on the way back.
  await page.route(
    "**/api/v1/messages",
    async (route) => {
      await route.fetch();
      await route.abort();
    },
    { times: 1 },
  );
  await phone.write("OK");
  await phone.write("OK");
  await expect(page.getByText("Sending…")).toHaveCount(0);
  expect((await phone.sent()).map(({ text }) => text)).toEqual([
    "This one leaks",
    "OK",
    "OK",
  ]);
});

test("what is done offline outlasts a reload, and arrives in order", async ({
  hub,
  phone,
}) => {
  const { page } = phone;
  await hub
    .talkgroup("Fireground", [])
    .then(({ id }) => hub.call("PUT", `/talkgroups/${id}/members/${phone.id}`));
  await phone.tab("My card").tap();
  await expect(page.getByText("This page still opens")).toBeVisible();
  await phone.setOffline(true);

  const way = [near(0, 20), near(0, 40)];
  for (const place of way) {
    await phone.moveTo(place);
    await page.waitForFunction(
      (lat) => localStorage.getItem("cordon.field.fixes")?.includes(lat),
      String(place.lat),
    );
  }
  await phone.tab("Messages").tap();
  await phone.write("First");
  await phone.channel("Fireground").tap();
  await phone.write("Too late");
  await phone.channel("Dispatcher").tap();
  await phone.attach("door.png", await page.screenshot());
  await expect(page.getByText("door.jpg")).toBeVisible();
  await phone.write("Second");

  await page.reload();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Hazmat 1");
  await expect(phone.notice("No connection to the hub")).toContainText(
    /\d+ positions and 3 messages will be sent/,
  );
  await phone.tab("Messages").tap();
  await phone.write("Third");
  await expect(page.getByText("Waiting for the connection")).toHaveCount(3);

  await hub.call("PATCH", `/members/${phone.id}/override`, {
    capabilities: { share_group: false },
  });
  await phone.setOffline(false);
  await expect
    .poll(() => phone.sent())
    .toMatchObject([
      { text: "First" },
      { text: "Second", attachment: { kind: "picture" } },
      { text: "Third" },
    ]);
  const trail = await hub.call<Page<Position>>(
    "GET",
    `/members/${phone.id}/trail`,
  );
  expect([...new Set(trail.items.map(({ lat }) => lat))]).toEqual(
    [STATION, ...way].map(({ lat }) => lat),
  );

  await expect(phone.tab("Messages")).toContainText("not sent");
  await phone.channel("Fireground").tap();
  await expect(phone.messages).toContainText(/Not sent:.*denied/s);
  await expect(page.getByText("Group messages are off")).toBeVisible();
  await phone.button("Delete").tap();
  await expect(phone.messages).toHaveCount(0);
  await phone.tab("Talk").tap();
  await phone.channel("Dispatcher").tap();
  await phone.talk();
});

test("a slow interval is obeyed, and a dispatcher can still ask for a position", async ({
  hub,
  phone,
}) => {
  await expect.poll(async () => (await phone.view()).position).not.toBeNull();
  await hub.call("PATCH", "/settings", { report_interval_s: 120 });
  await expect(phone.connection).toHaveText("Connected · position every 2 min");
  await phone.moveTo(near(30, 0));
  await phone.tab("My card").tap();
  await expect(phone.page.getByLabel("This phone")).toContainText(
    near(30, 0).lon.toFixed(5),
  );
  await expect(phone.page.getByLabel("This phone")).toContainText(
    /[2-9] s ago/,
  );
  expect((await phone.view()).position).toMatchObject({ ...STATION });

  await hub.call("POST", "/position-requests", {
    who: { members: [phone.id] },
  });
  await expect
    .poll(() => phone.view())
    .toMatchObject({ position: near(30, 0), position_requested: null });
});

test("the card is the member's own, and the map shows mates only where that is allowed", async ({
  hub,
  phone,
}) => {
  const { page } = phone;
  const engine = await hub.device("Engine 4", near(40, 30));
  await hub.call("POST", "/talkgroups", {
    name: "Fireground",
    members: [phone.id, engine.id],
  });
  const card = {
    name: "Aino Virtanen",
    certificates: [{ name: "SCBA", expires: "2001-01-01" }],
  };
  await hub.call("PATCH", `/members/${phone.id}`, { card });
  await hub.call("PUT", `/members/${phone.id}/photo`, await page.screenshot());
  await phone.tab("My card").tap();
  await expect(page.getByLabel("ID card")).toContainText(
    "SCBA expired 2001-01-01",
  );
  await expect(page.getByLabel("ID card")).toContainText("Aino Virtanen");
  await expect(page.getByAltText("Photo of Hazmat 1")).toHaveJSProperty(
    "naturalWidth",
    390,
  );

  const shown = page
    .getByRole("list", { name: "On the map" })
    .getByRole("listitem");
  await phone.tab("Map").tap();
  await expect(page.getByRole("application", { name: "Map" })).toHaveAttribute(
    "data-drawn",
    "true",
  );
  await expect(shown).toHaveText(["You"]);
  const sector = await hub.zone("Sector 3", STATION, {
    capabilities: { see_team: true },
  });
  await expect(shown).toHaveText(["You", "Engine 4", "Sector 3"]);
  await hub.call("DELETE", `/zones/${sector.id}`);
  await expect(shown).toHaveText(["You"]);

  const marker = await hub.call<{ id: string }>("POST", "/markers", {
    name: "Hydrant",
    figure: { point: near(-30, 0) },
  });
  await expect(shown).toHaveText(["You", "Hydrant"]);
  await hub.call("DELETE", `/markers/${marker.id}`);
  await expect(shown).toHaveText(["You"]);
});

test.describe("in a demo", () => {
  test.use({ kind: "demo" });

  test("the phone says that it is one, stays awake, and tells how long it was stopped", async ({
    unbox,
  }) => {
    const phone = await unbox();
    const { page } = phone;
    await page.clock.install();
    await phone.enrol("Visitor");
    await expect(page.getByText("DEMO", { exact: true })).toBeVisible();
    await phone.tab("My card").tap();
    await expect(page.getByLabel("This phone")).toContainText("Stays on");

    await page.clock.fastForward("03:10");
    await expect(phone.notice("This page was stopped for 3 min")).toContainText(
      /tracker app.*Mumble app keeps going/,
    );
    await phone.button("Dismiss", phone.notice("was stopped")).tap();
    await expect(phone.notice("was stopped")).toBeHidden();
    await phone.connected();
  });
});

test("the phone says when the hub is not recording, and can be installed", async ({
  unbox,
}) => {
  const phone = await unbox();
  await phone.page.routeWebSocket("**/stream", (page) => {
    page
      .connectToServer()
      .onMessage((message) =>
        page.send(
          String(message).replace('"recording":true', '"recording":false'),
        ),
      );
  });
  await phone.enrol("Hazmat 1");
  await expect(phone.notice("Not recorded")).toBeVisible();

  const browser = await phone.page.context().newCDPSession(phone.page);
  const { installabilityErrors } = await browser.send(
    "Page.getInstallabilityErrors",
  );
  // Every context of a test is a private one.
  expect(
    installabilityErrors
      .map(({ errorId }) => errorId)
      .filter((id) => id !== "in-incognito"),
  ).toEqual([]);
  const { errors, data = "{}" } = await browser.send("Page.getAppManifest");
  expect(errors).toEqual([]);
  expect(JSON.parse(data)).toMatchObject({
    start_url: "/field",
    display: "standalone",
  });
});
