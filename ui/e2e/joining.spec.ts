// The join screen, and the devices that come in by it.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import type {
  AddedMember,
  MemberView,
  Page,
  Talkgroup,
} from "../src/api/generated/api";
import { Hub } from "./rig/hub";
import { STATION } from "./rig/places";
import { expect, test } from "./rig/test";

/** Does what the phone page does with its link. */
function join(hub: Hub, link: string, callsign?: string): Promise<AddedMember> {
  const code = new URLSearchParams(new URL(link).hash.slice(1)).get("code");
  return hub.call("POST", "/join", { code, callsign }, "");
}

test("one switch and one scan make a member, and the next code follows", async ({
  page,
  hub,
  desk,
}) => {
  const { id } = await hub.talkgroup("Fireground", []);
  await desk.open();
  await desk.addPhones();
  await expect(desk.dialog).toContainText("Switch on “Let phones join”");
  const door = page.getByRole("switch", { name: "Let phones join" });
  await door.click();
  const first = await desk.scan();
  expect(first).toMatch(
    /^https:\/\/127\.0\.0\.1:\d+\/field#code=.+&ask=callsign$/,
  );
  await expect(page.getByRole("timer")).toHaveText(/^(10:0\d|9:\d\d) left$/);
  await expect(desk.dialog).toContainText("Advanced, then Proceed");

  const engine = await join(hub, first, "Engine 4");
  await expect(desk.dialog).toContainText(
    "Engine 4 joined with the phone page",
  );
  const second = await desk.scan();
  expect(second).not.toBe(first);
  expect(
    (await hub.call<Talkgroup>("GET", `/talkgroups/${id}`)).members,
  ).toEqual([engine.id]);

  const withdrawn = page.waitForResponse(
    (answer) => answer.request().method() === "DELETE",
  );
  await desk.button("Close").click();
  await withdrawn;
  await expect(join(hub, second, "Late")).rejects.toThrow("not_found");
  await expect(page.getByTestId("add-phones")).toContainText("Open");

  await desk.addPhones();
  const copied = await desk.scan();
  await desk.button("Copy").click();
  await expect(desk.button("Copied")).toBeVisible();
  await desk.button("Close").click();
  await desk.tab("Log").click();
  await expect(page.getByText("Phones may now join")).toBeVisible();
  await join(hub, copied, "Medic 1");
  await expect(
    page.getByText("Medic 1 joined with the phone page"),
  ).toBeVisible();
});

test("a tracker joins by the plain port, is not lost, and its card says what it cannot obey", async ({
  page,
  hub,
  desk,
}) => {
  await hub.letPhonesJoin();
  await hub.zone("Hot zone", STATION, {
    reporting: { every_s: 2 },
    disabled_features: ["camera"],
  });
  await desk.open();
  await desk.addPhones();
  expect(await desk.invite("Traccar Client", "Boat 1")).toMatch(/^https:/);
  await expect(desk.dialog).toContainText("send false ones or an SOS");
  await page.getByRole("switch", { name: "unencrypted" }).click();
  await expect(page.getByLabel("Server URL")).toHaveValue(/^http:/);
  const { origin, pathname, searchParams } = new URL(await desk.scan());
  const report = new URLSearchParams({
    id: searchParams.get("id") ?? "",
    lat: `${STATION.lat}`,
    lon: `${STATION.lon}`,
    speed_mps: "12",
    bearing: "48",
    batt: "9",
  });
  expect((await fetch(`${origin}${pathname}?${report}`)).status).toBe(200);
  await expect(desk.dialog).toContainText("Boat 1 joined with Traccar Client");
  await expect(desk.qrCode).toBeHidden();

  await desk.radio("Mumble / Mumla").click();
  await expect(page.getByRole("combobox", { name: "Member" })).toHaveValue(
    "Boat 1",
  );
  expect(await desk.scan()).toMatch(/^mumble:\/\//);
  await desk.radio("OwnTracks").click();
  expect(await desk.scan()).toMatch(/^owntracks:\/\/\/config\?inline=/);

  const door = page.getByRole("switch", { name: "Let phones join" });
  await door.click();
  await expect(desk.dialog).toContainText("Boat 1 will be cut off");
  await desk.button("Disconnect phones").click();
  await expect(door).not.toBeChecked();
  await expect(desk.qrCode).toBeHidden();
  await desk.button("Close").click();

  const row = page.getByRole("option", { name: "Boat 1" });
  await expect(row.getByRole("img", { name: "No voice" })).toBeVisible();
  await expect(row.getByRole("img", { name: "Battery 9%" })).toBeVisible();
  await row.click();
  await expect(page.getByTestId("short-card")).toContainText(
    /no voice.*43 km\/h, heading NE \(48°\)/,
  );
  await expect(page.getByText("Boat 1 (no voice)")).toBeVisible();
  await desk.button("Full card").click();
  const tracker = desk.deviceRow("Traccar Client");
  await expect(tracker).toContainText("Heard just now · battery 9%");
  await expect(tracker).toContainText(
    "Cannot obey: report every 2 s, camera off",
  );
  await expect(desk.dialog).toContainText("None of their devices can obey");
  await desk.button("Revoke", tracker).click();
  await desk.button("Revoke device").click();
  await expect(tracker).toContainText("Revoked");
  await expect(tracker).not.toContainText("waiting");
});

test("a member's card adds TAK as one more device, by a download", async ({
  page,
  hub,
  desk,
}) => {
  await hub.letPhonesJoin();
  const engine = await hub.device("Engine 4", STATION);
  await desk.open();
  await desk.unit(engine).dblclick();
  await desk.button("Add a device").click();
  await desk.radio("TAK").click();
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    desk.button("Download for iTAK").click(),
  ]);
  expect(file.suggestedFilename()).toBe("cordon-itak.zip");
  expect(readFileSync(await file.path(), "latin1")).toMatch(
    /^PK.*config\.pref/s,
  );
  await expect(desk.dialog).toContainText("Engine 4 joined");
  await desk.button("Close").click();
  await expect(desk.deviceRow("TAK")).toContainText("No voice");
  const { items } = await hub.call<Page<MemberView>>("GET", "/members");
  expect(items).toHaveLength(2);

  await desk.button("Add a device").click();
  await engine.mayday();
  await desk.button("Show", desk.dialog).click();
  await expect(desk.dialog).toBeHidden();
});

test.describe("with two addresses and a plain TAK port", () => {
  test.use({
    config:
      '[tls]\nnames = ["hub.test"]\n[tak]\nlisten = "127.0.0.1:0"\nplain = true\n',
  });

  test("the address can be chosen, and refusals are put in words", async ({
    page,
    hub,
    desk,
  }) => {
    await hub.letPhonesJoin();
    await hub.member("Engine 4");
    await desk.open();
    await desk.addPhones();
    await page.getByLabel("Hub address").selectOption("hub.test");
    expect(await desk.scan()).toMatch(/^https:\/\/hub\.test:/);
    await page.getByLabel("Callsign").fill("Engine 4");
    await expect(desk.dialog.getByRole("alert")).toContainText("Engine 4");
    await page.getByLabel("Callsign").fill("Engine 5");
    await desk.radio("TAK").click();
    await expect(desk.dialog.getByRole("alert")).toContainText(
      "takes guests with no code",
    );
    await expect(desk.dialog).toContainText(/add a server at hub\.test:\d+/);
  });
});

test.describe("with the trackers' port taken", () => {
  const squatter = createServer();
  const squatted = test.extend({
    hub: async ({ config }, use) => {
      await once(squatter.listen(0, "127.0.0.1"), "listening");
      const { port } = squatter.address() as AddressInfo;
      const hub = new Hub(
        false,
        `plain_listen = "127.0.0.1:${port}"\n${config}`,
      );
      try {
        await hub.start();
        await use(hub);
      } finally {
        squatter.close();
        await hub.dispose();
      }
    },
  });

  squatted(
    "the fault is shown, and so is a switch that is refused",
    async ({ page, hub, desk }) => {
      await hub.letPhonesJoin(true);
      await desk.open();
      await desk.addPhones();
      await expect(desk.dialog.getByRole("alert")).toContainText(
        "Not listening for plain trackers",
      );
      await expect(desk.qrCode).toBeVisible();

      // The phones' own port is the system's choice here, so it cannot really be taken.
      await page.route("**/api/v1/joining", (route) =>
        route.request().method() === "PATCH"
          ? route.fulfill({ status: 409, json: { detail: "the port is busy" } })
          : route.fallback(),
      );
      const door = page.getByRole("switch", { name: "Let phones join" });
      await door.click();
      await expect(desk.dialog).toContainText(
        "The switch stays as it was: the port is busy",
      );
      await expect(door).toBeChecked();
    },
  );
});
