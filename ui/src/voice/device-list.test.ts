import { expect, test, vi } from "vitest";
import { DeviceList } from "./device-list";

const LAPTOP = { deviceId: "default", label: "Laptop" };
const HEADSET = { deviceId: "h", label: "Headset" };
const FALLBACK = { state: "fallback", name: "Laptop", wanted: "Headset" };

test("a device that has gone is still named, and is taken up again when it is back", async () => {
  const use = vi.fn(async (device: string | null) => void device);
  const states = [];
  for (const listed of [[LAPTOP, HEADSET], [LAPTOP], [LAPTOP, HEADSET]])
    states.push(await new DeviceList(listed).settle("h", use));
  const ready = { state: "ready", name: "Headset" };
  expect(states).toEqual([ready, FALLBACK, ready]);
  expect(use.mock.calls.flat()).toEqual(["h", null, "h"]);
});

test("a device that is listed but will not open falls back too", async () => {
  const use = async (device: string | null) => {
    if (device) throw new Error("busy");
  };
  const list = new DeviceList([LAPTOP, HEADSET]);
  expect(await list.settle("h", use)).toEqual(FALLBACK);
});

test("a list that the browser withholds raises no alarm", async () => {
  const list = new DeviceList([{ deviceId: "", label: "" }]);
  expect((await list.settle("h", async () => {})).state).toBe("ready");
});
