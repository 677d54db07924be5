import type { Channel } from "@tauri-apps/api/core";
import { clearMocks, mockIPC } from "@tauri-apps/api/mocks";
import { afterEach, expect, test, vi } from "vitest";
import type { ConsoleNotice } from "../api/generated/api";
import type { DroppedFile } from "./backend";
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

test("a dropped file is peeked at and sent by its id, and the receiver is Rust's to read", async () => {
  const calls: [string, unknown][] = [];
  let channel: Channel<ConsoleNotice[]> | undefined;
  mockIPC((command, args) => {
    if (command === "attach")
      ({ channel } = args as { channel: typeof channel });
    else calls.push([command, args]);
    return [0, 202];
  });
  const backend = new DesktopBackend();
  const files: DroppedFile[] = [];
  backend.attach(
    (notice) => notice.kind === "dropped" && files.push(...notice.files),
  );
  channel?.onmessage([{ kind: "dropped", files: [{ id: 7, name: "a.kmz" }] }]);
  await files[0]?.head();
  expect(await files[0]?.send("/maps")).toMatchObject({ status: 202 });
  await backend.receiver.use(null);
  expect(calls).toEqual([
    ["peek_dropped", { id: 7 }],
    ["send_dropped", { id: 7, path: "/maps" }],
    ["use_receiver", { source: null }],
  ]);
});
