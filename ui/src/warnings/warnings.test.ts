import { expect, test, vi } from "vitest";
import type { Message } from "../api/generated/api";
import { pretendHub } from "../api/pretend";
import { member, message, NOON, pictureOf } from "../live/examples";
import { Mailbox } from "../messages/mailbox.svelte";
import { namesOf, newsworthy, outstanding } from "./acknowledgement";
import { Clips } from "./clips.svelte";

const members = [
  member("m1", "Desk", { role: "dispatcher" }),
  member("m2", "Engine 4"),
];
const warning = (id: string, marks: Message["marks"]) =>
  message(id, "m1", {
    sent: NOON,
    marks,
    warning: { rule: null, subject: null, clip: null },
  });

test("a warning is in no conversation, and only a press acknowledges it", async () => {
  const answer = vi.fn();
  const mailbox = new Mailbox(pretendHub(answer), pictureOf({ members }));
  const gas = warning("n1", { m1: "delivered" });
  mailbox.follow({ type: "messages", messages: [gas] });
  expect([mailbox.conversations, mailbox.warnings]).toEqual([[], [gas]]);
  mailbox.see(gas);
  await mailbox.acknowledge(gas);
  expect(answer.mock.calls).toEqual([
    ["POST /me/marks", { messages: ["n1"], mark: "read" }],
  ]);
});

test("a warning stays news until all have acknowledged it, and long enough to be read", () => {
  const [open, settled] = [
    warning("n1", { m1: "read", m2: "sent" }),
    warning("n2", { m2: "read" }),
  ];
  const after = (seconds: number) => Date.parse(NOON) + seconds * 1000;
  expect(newsworthy([open, settled], after(5))).toEqual([open, settled]);
  expect(newsworthy([open, settled], after(60))).toEqual([open]);
  expect(outstanding([open, settled], after(5))).toEqual([open]);
  expect(namesOf(open, pictureOf({ members }))).toEqual({
    acknowledged: ["Desk"],
    awaited: ["Engine 4 (not delivered)"],
  });
});

test("a recording is kept only once the hub has ended it", async () => {
  const answer = vi.fn(() => ({ items: [], next: null }));
  const clips = new Clips(pretendHub(answer), {
    press: vi.fn(),
    release: vi.fn(),
    keyed: { recorder: {} },
  });
  clips.name = "Out";
  clips.record();
  clips.hear({ state: "talking", transmission: "x2", limit_ms: 60_000 });
  clips.hear({ state: "idle" });
  clips.follow({ type: "transmission_ended", id: "x1", reason: "released" });
  expect(answer).not.toHaveBeenCalled();
  clips.follow({ type: "transmission_ended", id: "x2", reason: "released" });
  await vi.waitFor(() =>
    expect(answer).toHaveBeenCalledWith(
      "POST /clips?name=Out&transmission=x2",
      undefined,
    ),
  );
});
