import { clearMocks, mockIPC } from "@tauri-apps/api/mocks";
import { afterEach, expect, test, vi } from "vitest";
import { DesktopBackend } from "./desktop";

afterEach(clearMocks);

test("an answer is a status and then the body", async () => {
  mockIPC(() => Uint8Array.of(1, 148, 42).buffer);
  const { status, body } = await new DesktopBackend().request({
    method: "GET",
    path: "/me",
  });
  expect([status, ...new Uint8Array(body)]).toEqual([404, 42]);
});

test("a release never overtakes its press", async () => {
  const done: string[] = [];
  mockIPC(async (command) => {
    if (command === "press") await new Promise((resume) => setTimeout(resume));
    done.push(command);
  });
  const backend = new DesktopBackend();
  backend.press({ talkgroup: "t1" });
  backend.release();
  await vi.waitFor(() => expect(done).toEqual(["press", "release"]));
});
