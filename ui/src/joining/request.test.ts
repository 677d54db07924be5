import { expect, test } from "vitest";
import type { Joining } from "../api/generated/api";
import { member, talkgroup } from "../live/examples";
import { firstForm, wishOf, type JoinForm } from "./request";

const OPEN: Joining = {
  open: true,
  plain: true,
  hosts: ["192.0.2.1", "192.0.2.2"],
  ports: { page: 7601, plain: 5055, tak: null, mumble: 64738 },
  faults: [],
  fingerprint: "f00d",
  own_authority: true,
};

function wish(form: Partial<JoinForm>, joining: Partial<Joining> = {}) {
  return wishOf(
    { ...firstForm(undefined, []), ...form },
    { ...OPEN, ...joining },
    [member("m2", "Engine 4")],
  );
}

test("a talkgroup that chooses its own members is not preselected", () => {
  const groups = [
    talkgroup("t1", "Medics", { who: { all: [] } }),
    talkgroup("t2", "Fireground"),
  ];
  expect(firstForm(undefined, groups).talkgroup).toBe("t2");
});

test.each([
  [{ app: "mumble" as const, callsign: " " }, {}, /^Type their callsign/],
  [{ app: "tak" as const }, {}, /could not be opened/],
  [{ who: "member" as const, member: "Engine" }, {}, /^Choose the member/],
  [{}, { hosts: [] }, /on no network/],
])("%j with %j gets no code", (form, joining, words) => {
  expect(wish(form, joining)).toEqual({
    obstacle: expect.stringMatching(words),
  });
});

test("only a tracker uses the plain port, and an address that has gone gives way", () => {
  const form = {
    who: "member",
    member: "engine 4",
    host: "192.0.2.9",
  } as const;
  const request = { member: "m2", host: "192.0.2.1" };
  expect(wish(form)).toEqual({ request: { ...request, app: "page" } });
  expect(wish({ ...form, app: "traccar" })).toEqual({
    request: { ...request, app: "traccar", plain: true },
  });
  expect(wish({ ...form, app: "traccar", encrypted: true })).toEqual({
    request: { ...request, app: "traccar" },
  });
});
