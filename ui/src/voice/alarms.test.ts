import { expect, test } from "vitest";
import { alert, check, message, snapshot } from "../live/examples";
import { NO_AGENDA } from "../live/picture.svelte";
import { Alarms } from "./alarms";

test("the alarm rings until the last alert has stopped ringing", () => {
  const alarms = new Alarms();
  alarms.follow(snapshot({ alerts: [alert("a1", "m2"), alert("a2", "m3")] }));
  alarms.follow({
    type: "alerts",
    alerts: [alert("a1", "m2", { ringing: false })],
  });
  expect(alarms.ringing).toBe(true);
  alarms.follow(snapshot());
  expect(alarms.ringing).toBe(false);
});

test("a warning sounds once, and a plain message does not", () => {
  const alarms = new Alarms();
  alarms.follow(snapshot());
  const warning = message("n1", "m2", {
    warning: { rule: null, subject: null, clip: null },
  });
  const sounds = [message("n2", "m2"), warning, warning].map((one) =>
    alarms.follow({ type: "messages", messages: [one] }),
  );
  expect(sounds).toEqual([false, true, false]);
});

test("a check sounds when it awaits this member, and not again at a reconnection", () => {
  const alarms = new Alarms();
  const mine = check("c1", "m1", "waiting");
  expect([
    alarms.follow(snapshot({ checks: [check("c2", "m2", "waiting")] })),
    alarms.follow({ type: "checks", checks: [mine] }),
    alarms.follow(snapshot({ checks: [mine] })),
  ]).toEqual([false, true, false]);
});

test("a check-in sounds each time that it is asked afresh", () => {
  const alarms = new Alarms();
  const asking = (...check_ins: string[]) => ({ ...NO_AGENDA, check_ins });
  expect([
    alarms.follow(snapshot()),
    alarms.follow({ type: "agenda", ...asking("i1") }),
    alarms.follow(snapshot({ agenda: asking("i1") })),
    alarms.follow({ type: "agenda", ...asking() }),
    alarms.follow({ type: "agenda", ...asking("i1") }),
  ]).toEqual([false, true, false, false, true]);
});
