// Getting a phone in, what that costs to load, and shutting it out again.
import { once } from "node:events";
import { connect, createServer, type AddressInfo, type Socket } from "node:net";
import { pipeline } from "node:stream";
import type { Device as HubDevice } from "../src/api/generated/api";
import { expect, joinLink, test, type Phone } from "./rig/phone";
import { STATION } from "./rig/places";

const MOST_FIRST_LOAD_BYTES = 300_000;

test.use({ doorOpen: true });

test("a code asks for a callsign, works once, and leads to talking with one tap", async ({
  hub,
  unbox,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  const { id: fireground } = await hub.talkgroup("Fireground", [engine]);
  const link = await joinLink(hub, { newcomer: { talkgroups: [fireground] } });
  const phone = await unbox();
  const { page } = phone;
  await page.addInitScript(() => {
    const battery = Object.assign(new EventTarget(), {
      level: 0.64,
      charging: false,
    });
    Object.assign(window, { battery });
    Object.assign(navigator, { getBattery: async () => battery });
  });

  await page.goto(link);
  await expect(page).toHaveURL(/\/field$/);
  await page.reload();
  await page.getByLabel("Your callsign").fill("Engine 4");
  await phone.button("Join").tap();
  await expect(page.getByRole("alert")).toContainText("already in use");

  await page.getByLabel("Your callsign").fill("<b>Ladder</b> 2");
  const tapped = Date.now();
  await phone.button("Join").tap();
  await phone.connected();
  await phone.talk();
  await expect
    .poll(() => engine.voice.length, { intervals: [20] })
    .toBeGreaterThan(0);
  console.log(`From the tap on Join to being heard: ${Date.now() - tapped} ms`);
  await phone.release();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(
    "<b>Ladder</b> 2",
  );

  phone.id = engine.calls[0]?.member ?? "";
  const device = async (): Promise<HubDevice | undefined> =>
    (await phone.view()).devices[0];
  await expect
    .poll(device)
    .toMatchObject({ app: "page", battery_percent: 64, charging: false });
  expect((await phone.view()).position).toMatchObject({ ...STATION });
  await page.evaluate(
    `battery.charging = true; battery.dispatchEvent(new Event("chargingchange"))`,
  );
  await expect.poll(device).toMatchObject({ charging: true });

  // The certificate was clicked through, so there is no service worker.
  await phone.tab("My card").tap();
  await expect(page.getByLabel("This phone")).toContainText("keep it open");
  await page.reload();
  await phone.connected();

  await page.goto(link);
  await page.getByLabel("Your callsign").fill("Ladder 3");
  await phone.button("Join").tap();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(
    "This code has been used, or has expired",
  );
  await phone.button("Carry on as before").tap();
  await phone.connected();
});

/** Passes connections on to the hub, and counts every byte that it sends, headers and the stream too. */
async function meter(hubPort: number) {
  const sockets: Socket[] = [];
  const server = createServer((phone) => {
    const hub = connect(hubPort, "127.0.0.1");
    sockets.push(hub);
    pipeline(phone, hub, phone, () => {});
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    port: (server.address() as AddressInfo).port,
    bytes: () => sockets.reduce((sum, { bytesRead }) => sum + bytesRead, 0),
    close: () => server.close(),
  };
}

for (const [name, webCodecs, tls] of [
  ["with WebCodecs", true, false],
  ["with the Opus fallback", false, false],
  ["with WebCodecs, counting TLS", true, true],
] as const) {
  test(`the first load is under 300 kB ${name}`, async ({ hub, unbox }) => {
    const phone = await unbox({ webCodecs });
    const link = new URL(
      await joinLink(hub, { newcomer: { callsign: "Medic 1" } }),
    );
    const wire = await meter(Number((tls ? link : new URL(hub.url)).port));
    try {
      await phone.scan(
        `${tls ? "https" : "http"}://127.0.0.1:${wire.port}/field${link.hash}`,
      );
      await phone.talk();
      await phone.release();
      for (const tab of ["Messages", "My card"]) await phone.tab(tab).tap();
      await expect(
        phone.page.getByText(tls ? "keep it open" : "still opens"),
      ).toBeVisible();
      const files = await phone.page.evaluate(async () => {
        await document.fonts.ready;
        // A real phone fetches these, and a headless browser may not.
        for (const file of ["field.webmanifest", "icon-192.png"])
          await (await fetch(file)).arrayBuffer();
        return performance
          .getEntriesByType("resource")
          .map(({ name }) => name)
          .join();
      });

      console.log(`First load ${name}: ${wire.bytes()} bytes`);
      expect(wire.bytes()).toBeGreaterThan(50_000);
      expect(wire.bytes()).toBeLessThan(MOST_FIRST_LOAD_BYTES);
      expect(files.includes(".woff2")).toBe(webCodecs);
      expect(files.includes("libopus")).toBe(!webCodecs);
      expect(files).not.toContain("FieldMap");
    } finally {
      wire.close();
    }
  });
}

test("a refused microphone and position are explained, and can be allowed later", async ({
  hub,
  unbox,
}) => {
  const phone = await unbox({ permissions: [] });
  await phone.scan(await joinLink(hub, { newcomer: { callsign: "Medic 1" } }));
  await expect(phone.notice("Nobody can hear you")).toContainText(
    "allow Microphone",
  );
  await expect(phone.notice("Nobody can see where you are")).toContainText(
    "allow Location",
  );
  await expect(phone.notice("The screen may lock")).toBeAttached();
  await expect(phone.button("More below")).toBeVisible();
  await expect(phone.key).toContainText("No microphone");
  await expect(phone.button("Hold for distress")).toBeInViewport({ ratio: 1 });

  await phone.page.context().grantPermissions(["microphone", "geolocation"]);
  await expect(phone.connection).toHaveText("Connected · position every 1 s");
  await expect(phone.notice(/^Nobody can/)).toHaveCount(0);
  await phone.talk();
});

test("a second tab takes over from the first", async ({ hub, phone }) => {
  const second = await phone.page.context().newPage();
  await second.goto(`${hub.url}/field`);
  await expect(second.getByRole("heading", { level: 1 })).toHaveText(
    "Hazmat 1",
  );
  await expect(phone.page.getByRole("heading", { level: 1 })).toHaveText(
    "Cordon is open in another tab",
  );
  await phone.button("Use this tab").tap();
  await phone.connected();
  await expect(second.getByRole("heading", { level: 1 })).toHaveText(
    "Cordon is open in another tab",
  );
});

function kept({ page }: Phone) {
  return page.evaluate(async () => ({
    storage: localStorage.length > 0,
    databases: (await indexedDB.databases()).length,
    caches: (await caches.keys()).length,
    workers: (await navigator.serviceWorker.getRegistrations()).length,
  }));
}

test("a disabled phone can only raise distress, and a wiped one keeps nothing", async ({
  hub,
  phone,
}) => {
  const { page } = phone;
  const orders = `/devices/${(await phone.view()).devices[0]?.id}/orders`;
  await hub.call("POST", orders, { order: "disable" });
  await expect(
    page.getByText("A dispatcher has disabled this phone"),
  ).toBeVisible();
  await expect(phone.key).toBeHidden();
  await expect(page.getByRole("tab")).toHaveCount(0);

  await phone.holdThrough("Hold for distress");
  await expect(phone.notice("The hub has your distress")).toContainText(
    "cannot show what happens next",
  );
  expect((await phone.view()).distress).not.toBeNull();
  await page.reload();
  await expect(phone.notice("The hub has your distress")).toBeVisible();
  await expect(phone.connection).toHaveText("Disabled");

  await hub.call("POST", orders, { order: "enable" });
  await phone.connected();
  await phone.tab("Messages").tap();
  await phone.setOffline(true);
  await phone.attach("secret.png", await page.screenshot());
  await phone.write("Not for a thief");
  expect(await kept(phone)).toEqual({
    storage: true,
    databases: 1,
    caches: 1,
    workers: 1,
  });

  await hub.call("POST", orders, { order: "wipe" });
  await page.context().setOffline(false);
  await expect(page.getByText("This phone has been wiped")).toBeVisible();
  expect(await kept(phone)).toEqual({
    storage: false,
    databases: 0,
    caches: 0,
    workers: 0,
  });
  expect(await phone.sent()).toEqual([]);
  expect((await phone.view()).devices[0]?.told).not.toBeNull();
});
