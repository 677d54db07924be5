import { beforeEach, expect, test, vi } from "vitest";
import { Receiver } from "./receiver.svelte";
import { statusInWords } from "./wording";

const GPSD = { kind: "gpsd", address: "127.0.0.1:2947" } as const;

function start() {
  const use = vi.fn(async () => {});
  return {
    use,
    receiver: new Receiver({ receiver: { use, ports: async () => [] } }),
  };
}

beforeEach(() => localStorage.clear());

test("the receiver is taken up again at the next start, until it is switched off", async () => {
  await start().receiver.use(GPSD);
  const { use, receiver } = start();
  await receiver.resume();
  expect(use).toHaveBeenCalledWith(GPSD);
  await receiver.use(null);
  receiver.hear({ state: "searching" });
  expect(receiver.status).toBeNull();

  const third = start();
  await third.receiver.resume();
  expect(third.use).not.toHaveBeenCalled();
});

test("a scribbled choice is not used", async () => {
  localStorage.setItem("cordon.receiver", '{"kind":"serial","port":3}');
  const { use, receiver } = start();
  await receiver.resume();
  expect(use).not.toHaveBeenCalled();
});

test("a refusal, and then a fix, are told", async () => {
  const { use, receiver } = start();
  const told = () => receiver.status && statusInWords(receiver.status);
  use.mockRejectedValueOnce("no such port");
  await receiver.use(GPSD);
  expect(told()).toBe("No such port");
  receiver.hear({ state: "fixed", lat: 60.17, lon: 24.94, accuracy_m: 4 });
  expect(told()).toBe("This console is at 60.17000, 24.94000 ± 4 m");
});
