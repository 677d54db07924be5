import { expect, test, vi } from "vitest";
import type { TalkState, Update } from "../api/generated/api";
import { decodeFrame } from "./frames";
import { loudness, Transmitter } from "./transmitter";

const TO = { talkgroup: "t1" };
const SPEECH = new Float32Array(960).fill(0.1);
const granted = (request: number): Update => ({
  type: "floor_granted",
  request,
  transmission: "x17",
  limit_ms: 60_000,
});

function radio(openMicrophone = async () => {}) {
  const sent: string[] = [];
  const tones: string[] = [];
  const states: TalkState[] = [];
  const transmitter = new Transmitter({
    openMicrophone,
    encoder({ packet }) {
      let frames = 0;
      return {
        encode: () => packet(Uint8Array.of(7), 960 * frames++),
        finish: async () => {},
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
    level() {},
  });
  return { transmitter, sent, states, tones };
}

test("a long transmission is warned before the cut, and one that has ended is not", async () => {
  vi.useFakeTimers();
  const { transmitter, tones } = radio();
  await transmitter.press(TO);
  transmitter.follow(granted(1));
  transmitter.release();
  await transmitter.press(TO);
  transmitter.follow(granted(2));

  vi.advanceTimersByTime(54_999);
  expect(tones).toEqual(["permit", "permit"]);
  vi.advanceTimersByTime(1);
  expect(tones).toEqual(["permit", "permit", "warning"]);
  vi.useRealTimers();
});

test("what is said before the grant is sent after it, and nothing after the release", async () => {
  const { transmitter, sent } = radio();
  transmitter.capture(SPEECH);
  await transmitter.press(TO);
  transmitter.capture(SPEECH);
  expect(sent).toEqual(["press"]);

  transmitter.follow(granted(1));
  transmitter.capture(SPEECH);
  transmitter.release();
  transmitter.capture(SPEECH);
  await vi.waitFor(() =>
    expect(sent).toEqual(["press", "17@0", "17@960", "release"]),
  );
});

test("a quick second press follows the first release, and ignores the first grant", async () => {
  const { transmitter, sent, states } = radio();
  await transmitter.press(TO);
  transmitter.release();
  await transmitter.press(TO);
  transmitter.follow(granted(1));
  expect(sent).toEqual(["press", "release", "press"]);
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
  const { transmitter, states } = radio();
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
});

test("the level runs from silence to full scale", () => {
  expect(
    [0, 1].map((value) => loudness(new Float32Array(960).fill(value))),
  ).toEqual([0, 1]);
});
