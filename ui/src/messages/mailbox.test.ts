import { expect, test, vi } from "vitest";
import type { Message, Role } from "../api/generated/api";
import { pretendHub } from "../api/pretend";
import { member, message, pictureOf, snapshot } from "../live/examples";
import { Mailbox } from "./mailbox.svelte";
import { tally } from "./marks";
import { isShown } from "./media";

const ENGINE = { members: ["m2"] };

function atDesk(role: Role = "dispatcher") {
  const answer = vi.fn();
  const picture = pictureOf({ members: [member("m1", "Desk", { role })] });
  const mailbox = new Mailbox(pretendHub(answer), picture);
  const receive = (...messages: Message[]) =>
    mailbox.follow({ type: "messages", messages });
  return { mailbox, answer, receive };
}

test("both directions of a private exchange are one conversation, and the latest comes first", () => {
  const { mailbox, receive } = atDesk();
  receive(
    message("n10", "m1", { to: ENGINE, marks: { m2: "sent" } }),
    message("n9", "m2", { to: { talkgroup: "t1" } }),
    message("n8", "m2"),
  );
  expect(mailbox.conversations).toMatchObject([
    { to: ENGINE, unread: 1, messages: [{ id: "n8" }, { id: "n10" }] },
    { to: { talkgroup: "t1" }, unread: 1 },
  ]);
});

test("a message is marked delivered on receipt, and read when seen", async () => {
  const { mailbox, answer, receive } = atDesk();
  const both = [message("n1", "m2"), message("n2", "m2")];
  receive(...both);
  expect(mailbox.arrivals.map(({ id }) => id)).toEqual(["n2", "n1"]);
  both.forEach((seen) => mailbox.see(seen));
  await vi.waitFor(() =>
    expect(answer.mock.calls).toEqual([
      ["POST /me/marks", { messages: ["n1", "n2"], mark: "delivered" }],
      ["POST /me/marks", { messages: ["n1", "n2"], mark: "read" }],
    ]),
  );
});

test("older news of a mark does not make a message unread again", () => {
  const { mailbox, receive } = atDesk();
  receive(message("n1", "m2", { marks: { m1: "read" } }));
  receive(message("n1", "m2", { marks: { m1: "delivered" } }));
  expect(mailbox.unread).toBe(0);
});

test("a responder's token at the console takes no delivery", () => {
  const { mailbox, receive } = atDesk("responder");
  receive(message("n1", "m2"));
  expect(mailbox.conversations).toEqual([]);
});

test("history comes a page at a time, and is no arrival", async () => {
  const { mailbox, answer } = atDesk();
  answer.mockImplementation((route: string) =>
    route.endsWith("after=n2")
      ? { items: [message("n1", "m2")], next: null }
      : { items: [message("n2", "m2")], next: "n2" },
  );
  mailbox.follow(snapshot());
  await vi.waitFor(() => expect(mailbox.older).toBe("n2"));
  await mailbox.loadOlder();
  expect([mailbox.unread, mailbox.older, mailbox.arrivals]).toEqual([
    2,
    null,
    [],
  ]);
});

test("a failed send keeps the draft and says why; one that succeeds keeps what was typed meanwhile", async () => {
  const { mailbox, answer } = atDesk();
  const draft = mailbox.draftFor(ENGINE);
  draft.text = "Go east";
  answer.mockRejectedValueOnce(new Error("no link"));
  await mailbox.send(ENGINE);
  expect(draft.text).toBe("Go east");
  expect(draft.sending.problem?.message).toMatch(/cannot be reached/);

  answer.mockReturnValue(message("n1", "m1", { to: ENGINE }));
  const sending = mailbox.send(ENGINE);
  draft.text += "And";
  await sending;
  expect([draft.text, mailbox.messagesWith(ENGINE).length]).toEqual(["And", 1]);
});

test("marks are summed, the furthest first", () => {
  const words = (marks: Message["marks"]) =>
    tally(message("n1", "m1", { marks })).map(({ text }) => text);
  expect(words({ m2: "delivered" })).toEqual(["Delivered"]);
  expect(words({ m2: "held", m3: "read", m4: "read" })).toEqual([
    "2 read",
    "1 held",
  ]);
});

test.each([
  ["picture", "image/png", true],
  ["video", "video/webm", true],
  ["picture", "image/svg+xml", false],
  ["picture", "text/html", false],
  ["file", "image/png", false],
] as const)(
  "a %s of type %s shows in the page: %s",
  (kind, content_type, shown) => {
    expect(isShown({ name: "a", bytes: 1, kind, content_type })).toBe(shown);
  },
);
