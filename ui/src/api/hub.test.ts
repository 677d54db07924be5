import { expect, test, vi } from "vitest";
import { asDropped } from "../backend/backend";
import { Hub } from "./hub";

function answering(status: number, text: string) {
  const request = vi
    .fn()
    .mockResolvedValue({ status, body: new TextEncoder().encode(text).buffer });
  return { hub: new Hub({ request }), request };
}

test("a refusal carries the hub's words and the field", async () => {
  const { hub } = answering(
    422,
    '{"detail": "must not be empty", "field": "name"}',
  );
  await expect(hub.changeZone("z1", { name: "" })).rejects.toMatchObject({
    message: "must not be empty",
    field: "name",
  });
});

test("a proxy's error page is not shown", async () => {
  await expect(answering(502, "<html>").hub.presets()).rejects.toThrow(
    "HTTP 502",
  );
});

test("a file name cannot break out of its query", async () => {
  const { hub, request } = answering(200, "{}");
  const files = asDropped([new File([], "ä &b#.kml")], { request });
  await Promise.all(files.map((file) => hub.files.addDraft(file, {})));
  expect(request.mock.lastCall?.[0].path).toBe(
    "/imports/drafts?filename=%C3%A4%20%26b%23.kml",
  );
});
