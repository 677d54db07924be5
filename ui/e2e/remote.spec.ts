// Opening a microphone from afar, and what becomes of a lost device.
import type { MemberView } from "../src/api/generated/api";
import { STATION } from "./rig/places";
import { expect, test } from "./rig/test";

test("a microphone opens only with the agency's leave and in distress", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  await desk.open();
  await desk.unit(engine).dblclick();
  await expect(desk.dialog).toContainText("Not allowed by the agency");
  await desk.button("Close").click();
  await desk.button("Settings").click();
  await page.getByLabel("Dispatchers may open a microphone").check();
  await desk.button("Close").click();
  await desk.unit(engine).dblclick();
  await expect(desk.dialog).toContainText("Only in distress");
  await desk.button("Close").click();

  await engine.mayday();
  await expect.poll(() => engine.policy?.distress).toBeTruthy();
  engine.obedient = false;
  const alert = page.getByRole("alert", { name: "Distress: Engine 4" });
  await desk.button("Rescue", alert).click();
  await desk.button("Open microphone", alert).click();
  await expect(alert).toContainText(/\d+ s left\s+· waiting for the device/);
  await expect.poll(() => engine.policy?.remote?.microphone).toBeTruthy();
  engine.acknowledge();
  await expect(alert).toContainText("the device has acknowledged");
  await desk.button("Stop", alert).click();
  await expect.poll(() => engine.policy?.remote?.microphone).toBeFalsy();
});

test("a console shows that its own member's microphone is asked for, and stops it", async ({
  page,
  hub,
  desk,
}) => {
  const { id, token } = await hub.member("Desk 2", { role: "dispatcher" });
  await hub.call("PATCH", "/settings", { safety: { remote_microphone: true } });
  await desk.open(token);
  await hub.call("POST", "/distress", { member: id });
  await hub.call("POST", `/members/${id}/remote`, { what: "microphone" });
  const notice = page.getByText("has asked for your microphone");
  await expect(notice).toBeVisible();
  await desk.button("Stop").click();
  await expect(notice).toBeHidden();
});

test("an order waits for a device that is away", async ({ hub, desk }) => {
  const lost = await hub.member("Engine 4");
  await desk.open();
  await desk.unit(lost).dblclick();
  const devices = desk.page.getByRole("list", { name: "Devices" });
  await desk.button("Disable", devices).click();
  await expect(devices).toContainText("Disabled: waiting for the device");
  await expect(hub.call("GET", "/me", undefined, lost.token)).rejects.toThrow(
    "device_disabled",
  );
  await expect(devices).toContainText("Disabled, and the device knows");
  await desk.button("Wipe", devices).click();
  await desk.button("Wipe device").click();
  await expect(devices).toContainText("to be wiped: waiting for the device");
});

test("a disabled console comes back when enabled, and a wiped one keeps nothing", async ({
  page,
  hub,
  desk,
}) => {
  const { id, token } = await hub.member("Desk 2", { role: "dispatcher" });
  const { devices } = await hub.call<MemberView>("GET", `/members/${id}`);
  const order = (order: string) =>
    hub.call("POST", `/devices/${devices[0]?.id}/orders`, { order });
  await desk.open(token);

  await order("disable");
  await expect(page.getByText("has disabled this device")).toBeVisible();
  await order("enable");
  await expect(page.getByText("No connection to the hub")).toBeHidden();
  await order("wipe");
  await expect(page.getByText("has wiped this device")).toBeVisible();
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([]);
});

test("an opened microphone is on the air, and is no call to answer", async ({
  page,
  hub,
  desk,
}) => {
  const engine = await hub.device("Engine 4", STATION);
  await hub.call("PATCH", "/settings", { safety: { remote_microphone: true } });
  await desk.open();
  await engine.mayday();
  await hub.call("POST", `/members/${engine.id}/remote`, {
    what: "microphone",
  });
  engine.press({ open_microphone: {} });
  await expect(page.getByRole("list", { name: "On the air" })).toContainText(
    "Engine 4 (open microphone)",
  );
  await expect(desk.unit(engine)).toContainText("Distress · Microphone opened");
  await expect(desk.button("Answer")).toBeHidden();
});
