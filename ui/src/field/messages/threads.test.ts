import { expect, test } from "vitest";
import { message } from "../../live/examples";
import { fieldPicture, ME } from "../link/examples";
import { threadsOf } from "./threads";

test("all that comes from dispatch is one conversation, and only messages count as unread", () => {
  const marks = { [ME]: "delivered" } as const;
  const warning = { rule: null, subject: null, clip: null };
  const threads = threadsOf(
    [
      message("n10", ME, { to: { members: ["m1"] }, marks: {} }),
      message("n1", "m1", { to: { members: [ME, "m3"] }, marks }),
      message("n2", "m1", { to: { zone: "z1" }, marks }),
      message("n3", "m1", { to: { members: [ME] }, marks, warning }),
      message("n4", "m3", { to: { members: [ME] }, marks }),
      message("n5", "m3", { to: { talkgroup: "t9" }, marks }),
    ],
    fieldPicture(),
  );
  expect(
    threads.map(({ name, messages, unread }) => [
      name,
      messages.map(({ id }) => id).join(),
      unread,
    ]),
  ).toEqual([
    ["Dispatcher", "n1,n2,n3,n10", 2],
    ["Fireground", "", 0],
    ["Engine 4", "n4", 1],
    ["Another talkgroup", "n5", 1],
  ]);
});
