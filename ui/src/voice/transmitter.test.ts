import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { TalkState, Update } from "../api/generated/api";
import { decodeFrame } from "./frames";
import { Transmitter } from "./transmitter";

const TO = { talkgroup: "t1" };
const SPEECH = new Float32Array(960).fill(0.1);
const granted = (request: number): Update => ({
  type: "floor_granted",
  request,
  transmission: "x17",
  limit_ms: 60_000,
});

const queued = (position: number): Update => ({
  type: "floor_queued",
  request: 1,
  position,
});

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function radio(openMicrophone = async () => {}) {
  const sent: string[] = [];
  const tones: string[] = [];
  const states: TalkState[] = [];
  const transmitter = new Transmitter({
    async prepare() {
      await openMicrophone();
      return {
        encoder({ packet }) {
          let frames = 0;
          return {
            encode: () => packet(Uint8Array.of(7), 960 * frames++),
            finish: async () => {},
          };
        },
      };
    },
    send(message) {
      const frame =
        message instanceof Uint8Array && decodeFrame(message.buffer);
      sent.push(
        frame
          ? `${frame.transmission}@${frame.offset}`
          : (message as { type: string }).type,
      );
    },
    talk: (state) => states.push(state),
    tone: (tone) => tones.push(tone),
  });
  const say = (frames: number, samples = SPEECH) => {
    for (let frame = 0; frame < frames; frame++) transmitter.capture(samples);
  };
  const packets = () => sent.filter((message) => message.includes("@")).length;
  return { transmitter, sent, states, tones, say, packets };
}

test("a long transmission is warned before the cut, and one that has ended is not", async () => {
  const { transmitter, tones } = radio();
  await transmitter.press(TO);
  transmitter.follow(granted(1));
  transmitter.release();
  await transmitter.press(TO);
  await vi.advanceTimersByTimeAsync(0);
  transmitter.follow(granted(2));

  vi.advanceTimersByTime(54_999);
  expect(tones).toEqual(["permit", "permit"]);
  vi.advanceTimersByTime(1);
  expect(tones).toEqual(["permit", "permit", "warning"]);
});

test("what is said before the grant is sent after it, and nothing after the release", async () => {
  const { transmitter, sent } = radio();
  transmitter.capture(SPEECH);
  await transmitter.press(TO);
  transmitter.capture(SPEECH);
  expect(sent).toEqual(["queue"]);

  transmitter.follow(granted(1));
  transmitter.capture(SPEECH);
  transmitter.release();
  transmitter.capture(SPEECH);
  await vi.waitFor(() =>
    expect(sent).toEqual(["queue", "17@0", "17@960", "release"]),
  );
});

test("a quick second press follows the first release, and ignores the first grant", async () => {
  const { transmitter, sent, states } = radio();
  await transmitter.press(TO);
  transmitter.release();
  await transmitter.press(TO);
  transmitter.follow(granted(1));
  expect(sent).toEqual(["queue", "release", "queue"]);
  expect(states.at(-1)).toEqual({ state: "asking" });
});

test("letting go while the microphone opens never asks for the floor", async () => {
  const { transmitter, sent } = radio();
  const pressing = transmitter.press(TO);
  transmitter.release();
  await pressing;
  expect(sent).toEqual([]);
});

test("without a microphone the press is refused, with the reason", async () => {
  const { transmitter, sent, states } = radio(() =>
    Promise.reject(new Error("Plug one in.")),
  );
  await transmitter.press(TO);
  expect([sent, states.at(-1)]).toEqual([
    [],
    { state: "refused", detail: "Plug one in." },
  ]);
});

test("a talker who is cut off is told why", async () => {
  const { transmitter, states, tones } = radio();
  await transmitter.press(TO);
  transmitter.follow(granted(1));
  transmitter.follow({
    type: "transmission_ended",
    id: "x17",
    reason: "too_long",
  });
  expect(states.at(-1)).toEqual({
    state: "cut",
    detail: expect.stringContaining("time limit"),
  });
  expect(tones.at(-1)).toBe("time_out");
});

test("a queued talker hears the tone once, and is told each new place", async () => {
  const { transmitter, states, tones } = radio();
  await transmitter.press(TO);
  transmitter.follow(queued(2));
  transmitter.follow(queued(1));
  vi.advanceTimersByTime(20_000);
  expect(states.at(-1)).toEqual({ state: "queued", position: 1 });
  expect(tones).toEqual(["queued"]);
});

test("kept speech goes without its leading silence, slower than the hub's limit, and whole", async () => {
  const { transmitter, sent, say, packets } = radio();
  await transmitter.press(TO);
  transmitter.follow(queued(1));
  say(30, new Float32Array(960));
  say(215);
  transmitter.follow(granted(1));
  transmitter.release();
  await vi.advanceTimersByTimeAsync(1000);
  expect(packets()).toBeLessThan(200);
  expect(sent).not.toContain("release");
  await vi.advanceTimersByTimeAsync(1000);
  expect([packets(), sent.at(-1)]).toEqual([5 + 215, "release"]);
});

test("after five seconds in line nothing that was said is sent", async () => {
  const { transmitter, say, packets } = radio();
  await transmitter.press(TO);
  transmitter.follow(queued(1));
  say(300);
  transmitter.follow(granted(1));
  say(2);
  await vi.advanceTimersByTimeAsync(1000);
  expect(packets()).toBe(2);
});

test("letting go in the queue sends nothing, and says so", async () => {
  const { transmitter, sent, states, say } = radio();
  await transmitter.press(TO);
  transmitter.follow(queued(1));
  say(10);
  transmitter.release();
  transmitter.follow(granted(1));
  expect(sent).toEqual(["queue", "release"]);
  expect(states.at(-1)).toEqual({
    state: "refused",
    detail: expect.stringMatching(/^Not sent/),
  });
});

test("a word that is over before a slow hub answers still goes out", async () => {
  const { transmitter, sent, say } = radio();
  await transmitter.press(TO);
  say(2);
  transmitter.release();
  say(2);
  transmitter.follow(granted(1));
  await vi.advanceTimersByTimeAsync(0);
  expect(sent).toEqual(["queue", "17@0", "17@960", "release"]);
});

test("a hub that never answers does not keep the key", async () => {
  const { transmitter, sent, states } = radio();
  await transmitter.press(TO);
  vi.advanceTimersByTime(5000);
  expect([sent, states.at(-1)?.state]).toEqual([
    ["queue", "release"],
    "refused",
  ]);
});

test("a press that ends while the last one is still going out is not lost in silence", async () => {
  const { transmitter, states, say, packets } = radio();
  await transmitter.press(TO);
  say(100);
  transmitter.follow(granted(1));
  transmitter.release();
  await transmitter.press(TO);
  say(10);
  transmitter.release();
  await vi.advanceTimersByTimeAsync(1000);
  expect([packets(), states.at(-1)?.state]).toEqual([100, "refused"]);
});
