import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { member, snapshot } from "../live/examples";
import { Stream } from "./stream";

class Socket {
  static made: Socket[] = [];
  onmessage?: (event: { data: string }) => void;
  close = vi.fn();

  constructor() {
    Socket.made.push(this);
  }
}

function opened() {
  const listener = {
    opened: vi.fn(),
    update: vi.fn(),
    voice: vi.fn(),
    lost: vi.fn(),
    refused: vi.fn(),
  };
  return { listener, stream: new Stream("token", listener) };
}

beforeEach(() => {
  Socket.made = [];
  vi.useFakeTimers();
  vi.stubGlobal("WebSocket", Socket);
  vi.stubGlobal("fetch", vi.fn().mockRejectedValue("no route"));
});

afterEach(() => void vi.useRealTimers());

test("a link that falls silent is given up and tried again", async () => {
  const { listener } = opened();
  await vi.advanceTimersByTimeAsync(14_000);
  Socket.made[0]?.onmessage?.({ data: '{"type": "heartbeat"}' });
  await vi.advanceTimersByTimeAsync(14_000);
  expect(listener.lost).not.toHaveBeenCalled();

  await vi.advanceTimersByTimeAsync(2_000);
  expect(listener.lost).toHaveBeenCalledOnce();
  expect(Socket.made.map(({ close }) => close.mock.calls.length)).toEqual([
    1, 0,
  ]);
});

test("a doubted link is replaced once, however often it is doubted", async () => {
  const { stream } = opened();
  stream.reconnect();
  stream.reconnect();
  await vi.advanceTimersByTimeAsync(1_000);
  expect(Socket.made.map(({ close }) => close.mock.calls.length)).toEqual([
    1, 0,
  ]);
});

test("a closed stream stays closed", async () => {
  opened().stream.close();
  await vi.advanceTimersByTimeAsync(60_000);
  expect(Socket.made).toHaveLength(1);
});

test("a new alert comes by the quicker way, but never after the stream has told of it", () => {
  const { listener, stream } = opened();
  const send = (socket: number, update: object) =>
    Socket.made[socket]?.onmessage?.({ data: JSON.stringify(update) });
  const alert = (id: string, state: string) => ({
    type: "alerts",
    alerts: [{ id, state }],
  });
  send(
    0,
    snapshot({ members: [member("m1", "Desk", { role: "dispatcher" })] }),
  );
  listener.update.mockClear();

  send(0, alert("a1", "cleared"));
  send(1, alert("a1", "active"));
  send(1, alert("a2", "active"));
  expect(listener.update.mock.calls.flat()).toEqual([
    alert("a1", "cleared"),
    alert("a2", "active"),
  ]);
  stream.close();
  expect(Socket.made[1]?.close).toHaveBeenCalledOnce();
});
