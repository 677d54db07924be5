import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { JoinCodeState } from "../api/generated/api";
import { pretendHub } from "../api/pretend";
import { Invitation } from "./invitation.svelte";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function scene(delayMs = 0) {
  const codes = new Map<string, JoinCodeState | "withdrawn">();
  const link = { up: true };
  const hub = pretendHub(async (route) => {
    if (!link.up) throw new Error("down");
    const id = route.split("/")[2] ?? `c${codes.size + 1}`;
    if (route.startsWith("GET")) return codes.get(id);
    if (route.startsWith("DELETE")) return void codes.set(id, "withdrawn");
    codes.set(id, { state: "waiting", member: null });
    await new Promise((later) => setTimeout(later, delayMs));
    return { id, app: "page" };
  });
  const invitation = new Invitation(hub);
  const settled = async () => {
    await vi.advanceTimersByTimeAsync(2000);
    const { stage } = invitation;
    return stage.is === "shown" ? stage.code.id : stage.is;
  };
  return { codes, link, invitation, settled };
}

test("a code that comes after it was given up is withdrawn unseen", async () => {
  const { codes, invitation, settled } = scene(100);
  invitation.offer({ app: "page", newcomer: {} });
  await vi.advanceTimersByTimeAsync(50);
  invitation.close();
  expect(await settled()).toBe("none");
  expect([...codes.values()]).toEqual(["withdrawn"]);
});

test("typing a callsign makes one code", async () => {
  const { invitation, settled } = scene();
  for (const callsign of ["E", "E4"]) {
    invitation.offer({ app: "tak", newcomer: { callsign } });
    await vi.advanceTimersByTimeAsync(200);
  }
  expect(await settled()).toBe("c1");
});

test("only a nameless code is replaced when it expires", async () => {
  const { codes, invitation, settled } = scene();
  invitation.offer({ app: "page", newcomer: {} });
  await settled();
  codes.set("c1", { state: "expired", member: null });
  expect(await settled()).toBe("c2");

  invitation.offer({ app: "page", member: "m2" });
  await settled();
  codes.set("c3", { state: "expired", member: null });
  expect(await settled()).toBe("expired");
});

test("a code outlasts a lost link, and its use is noticed afterwards", async () => {
  const { codes, link, invitation, settled } = scene();
  invitation.offer({ app: "page", member: "m2" });
  await settled();
  link.up = false;
  codes.set("c1", { state: "used", member: "m2" });
  expect(await settled()).toBe("c1");
  link.up = true;
  expect(await settled()).toBe("used");
});
