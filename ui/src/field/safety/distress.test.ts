import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { Update } from "../../api/generated/api";
import { alert, NOON, snapshot } from "../../live/examples";
import { fieldPicture, ME } from "../link/examples";
import { FieldHub } from "../link/routes";
import { Distress, RETRY_MS } from "./distress.svelte";

const OWN = alert("a1", ME);
const CLEARED = alert("a1", ME, {
  state: "cleared",
  cleared: { by: "m1", time: NOON },
});

type Answer = [status: number, body: unknown];

function rig(answer: (route: string) => Answer | Promise<Answer>) {
  const asked: string[] = [];
  const hub = new FieldHub({
    async request({ method, path }) {
      asked.push(`${method} ${path}`);
      const [status, body] = await answer(`${method} ${path}`);
      return {
        status,
        body: new TextEncoder().encode(JSON.stringify(body)).buffer,
      };
    },
  });
  const picture = fieldPicture();
  const distress = new Distress(hub, picture, () => {});
  const tell = async (update: Update) => {
    picture.apply(update);
    distress.follow(update);
    await vi.advanceTimersByTimeAsync(0);
  };
  return { distress, asked, tell };
}

beforeEach(() => {
  localStorage.clear();
  vi.useFakeTimers();
});
afterEach(() => void vi.useRealTimers());

test("an attempt that hangs does not hold up the next, and success ends them", async () => {
  const { distress, asked } = rig(() =>
    asked.length < 3 ? new Promise(() => {}) : [201, OWN],
  );
  distress.raise();
  await vi.advanceTimersByTimeAsync(RETRY_MS);
  expect([distress.stage, distress.delayed]).toEqual(["sending", true]);
  await vi.advanceTimersByTimeAsync(10 * RETRY_MS);
  expect([distress.stage, asked.length]).toEqual(["received", 3]);
});

test("one that was taken back before it went is not sent after a reload", async () => {
  const { distress } = rig(() => [503, {}]);
  distress.raise();
  await distress.end();
  expect(rig(() => [201, OWN]).asked).toEqual([]);
});

test("a late answer does not bring back an alert that has been cleared", async () => {
  let reply: (answer: Answer) => void = () => {};
  const { distress, tell } = rig(
    () => new Promise((resolve) => (reply = resolve)),
  );
  distress.raise();
  await tell({ type: "alerts", alerts: [OWN] });
  await tell({ type: "alerts", alerts: [CLEARED] });
  reply([201, OWN]);
  await vi.advanceTimersByTimeAsync(0);
  expect([distress.stage, distress.ended]).toEqual(["none", true]);
});

test("an alert that the hub lost in a crash is raised again", async () => {
  const { distress, asked, tell } = rig((route) =>
    route.startsWith("GET") ? [404, {}] : [201, OWN],
  );
  await tell({ type: "alerts", alerts: [OWN] });
  await tell(snapshot({ me: ME }));
  expect(asked).toEqual(["GET /alerts/a1", "POST /distress"]);
  expect(distress.stage).toBe("received");
});

test("one that was cleared while the phone was away is said to be over", async () => {
  const { distress, asked, tell } = rig(() => [200, CLEARED]);
  await tell({ type: "alerts", alerts: [OWN] });
  await tell(snapshot({ me: ME }));
  expect([distress.stage, distress.ended, asked.length]).toEqual([
    "none",
    true,
    1,
  ]);
});

test("one that cannot be looked up is not said to be over until it has been", async () => {
  const { distress, asked, tell } = rig(() =>
    asked.length < 2 ? [503, {}] : [200, CLEARED],
  );
  await tell({ type: "alerts", alerts: [OWN] });
  await tell(snapshot({ me: ME }));
  expect(distress.ended).toBe(false);
  await vi.advanceTimersByTimeAsync(RETRY_MS);
  expect(distress.ended).toBe(true);
});

test("an end that fails says that the distress stands", async () => {
  const { distress, tell } = rig(() => [503, { detail: "stopping" }]);
  await tell({ type: "alerts", alerts: [OWN] });
  await distress.end();
  expect(distress.stage).toBe("received");
  expect(distress.problem).toContain("not been ended");
});
