import { expect, test } from "vitest";
import type { Update } from "../api/generated/api";
import { Doorbell } from "./doorbell";

test("it rings once for each message to this member", () => {
  const bell = new Doorbell();
  bell.rings({ type: "snapshot", me: "m1" } as Update);
  const rings = (id: string, to: string) =>
    bell.rings({
      type: "messages",
      messages: [{ id, marks: { [to]: "sent" } }],
    } as Update);

  expect([rings("n1", "m2"), rings("n2", "m1")]).toEqual([false, true]);
  expect([rings("n2", "m1"), rings("n3", "m1")]).toEqual([false, true]);
});
