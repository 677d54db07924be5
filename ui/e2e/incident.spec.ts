// The console, the phone page, a Mumble client, a tracker and a TAK client in one incident.
import { join } from "node:path";
import type { Page, Recording } from "../src/api/generated/api";
import { Peer, PYTHON } from "./rig/peer";
import { expect, test } from "./rig/phone";
import { near, STATION, type Place } from "./rig/places";

const MUMBLE_HZ = 400;

const peers: Peer[] = [];
test.afterEach(() => peers.splice(0).forEach((peer) => peer.stop()));

test("the zone that the dispatcher draws silences the Mumble client, and leaving it gives the voice back", async ({
  page,
  hub,
  desk,
  unbox,
}) => {
  test.skip(!PYTHON, "set CORDON_PYTHON to a Python with pymumble and pytak");
  test.slow();
  await hub.talkgroup("Fireground", []);
  await desk.open();
  await desk.addPhones();
  await page.getByRole("switch", { name: "Let phones join" }).click();

  const phone = await unbox({ place: near(-150, 0) });
  await phone.scan(await desk.scan(), "Hazmat 1");
  await expect(desk.dialog).toContainText("Hazmat 1 joined");

  const { port, username, password } = new URL(
    await desk.invite("Mumble / Mumla", "Engine 4"),
  );
  const mumble = new Peer("mumble_peer.py", port, username, password);
  peers.push(mumble);
  await mumble.until({ channel: "Fireground", suppressed: false });
  await expect(desk.dialog).toContainText("Engine 4 joined");

  await desk.radio("Traccar Client").click();
  const tracker = new URL(await desk.scan());
  const walkTo = async ({ lat, lon }: Place, alarm = "") => {
    const form = {
      id: tracker.searchParams.get("id") ?? "",
      lat,
      lon,
      batt: 64,
      alarm,
    };
    const url = tracker.origin + tracker.pathname;
    await expect(
      await page.request.post(url, { form, ignoreHTTPSErrors: true }),
    ).toBeOK();
  };
  await walkTo(STATION);
  await expect(desk.dialog).toContainText("Engine 4 joined with Traccar");

  await desk.invite("TAK", "Police 7");
  const downloading = page.waitForEvent("download");
  await desk.button("Download for ATAK and WinTAK").click();
  const zip = join(hub.folder, "atak.zip");
  await (await downloading).saveAs(zip);
  const tak = new Peer("tak_peer.py", zip);
  peers.push(tak);
  const beside = near(20, 0);
  tak.tell({ at: [beside.lat, beside.lon] });
  await tak.until({ callsign: "Fireground" });
  await desk.button("Close").click();
  await expect(page.getByTestId(/^unit-/)).toHaveCount(4);

  await phone.talk();
  await mumble.until({ voice: "Hazmat 1" });
  await phone.release();

  await desk.button("Fit everything").click();
  await desk.draw("circle", near(0, 10), near(60, 10));
  await expect(desk.panel).toContainText("2 inside");
  await page.getByTestId("cap-call_group-deny").click();
  await desk.push();
  await mumble.until({ suppressed: true });
  await tak.until({ type: "u-d-c-c" });
  mumble.tell({ talk: 0.5 });
  await mumble.until({ text: expect.stringContaining("Not transmitted") });
  const calls = async () =>
    (await hub.call<Page<Recording>>("GET", "/transmissions")).items;
  expect(await calls()).toHaveLength(1);
  expect(await phone.heard()).not.toContain(MUMBLE_HZ);

  await walkTo(near(0, -150));
  await mumble.until({ suppressed: false });
  mumble.tell({ talk: 3 });
  await expect(phone.page.getByLabel("On the air")).toHaveText(
    "Engine 4 on Fireground",
  );
  await expect.poll(phone.heard).toContain(MUMBLE_HZ);

  await walkTo(near(0, -150), "sos");
  await expect(
    page.getByRole("alert", { name: "Distress: Engine 4" }),
  ).toBeVisible();
  await expect(phone.notice("Engine 4 is in distress")).toBeVisible();
  await tak.until({ type: "b-a-o-tbl", callsign: "Engine 4-Alert" });
  await mumble.until({ channel: "Rescue: Engine 4" });
});
