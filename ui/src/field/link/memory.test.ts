import { beforeEach, expect, test, vi } from "vitest";
import { alert, snapshot } from "../../live/examples";
import { Picture } from "../../live/picture.svelte";
import { fieldPicture, ME, policy } from "./examples";
import { remember, restore } from "./memory";

beforeEach(() => localStorage.clear());

test("a page that opens with no hub knows itself and dispatch, and nothing that would mislead", () => {
  const alerts = [alert("a1", ME), alert("a2", "m3")];
  const remote = { microphone: { by: "m1", until: "2999-01-01T00:00:00Z" } };
  remember(snapshot({ me: ME }), fieldPicture({ alerts }), policy({ remote }));

  const picture = new Picture();
  const kept = restore(picture);
  expect(picture.roster.map(({ callsign }) => callsign)).toEqual([
    "Desk 1",
    "Hazmat 1",
  ]);
  expect([...picture.alerts.keys()]).toEqual(["a1"]);
  expect(kept?.policy).toEqual(policy());
});

test("what another release has kept is ignored if it cannot be read", () => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
  const stored = {
    snapshot: { type: "snapshot" },
    policy: policy(),
    hubAheadMs: 0,
  };
  localStorage.setItem("cordon.field.picture", JSON.stringify(stored));
  const picture = new Picture();
  expect([restore(picture), picture.me]).toEqual([null, undefined]);
});
