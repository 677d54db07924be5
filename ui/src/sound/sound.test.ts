import { beforeEach, expect, test, vi } from "vitest";
import type { SoundDevice } from "../api/generated/api";
import { Toasts } from "../shell/toasts.svelte";
import { combinationOf, isTypingKey, keyInWords } from "./global-key";
import { DEFAULT_SETTINGS, restoredSettings } from "./settings";
import { Sound } from "./sound.svelte";

const READY: SoundDevice = { state: "ready", name: "Headset" };
const LOST: SoundDevice = {
  state: "fallback",
  name: "Laptop",
  wanted: "Headset",
};

beforeEach(() => localStorage.clear());

function atDesk() {
  const [configure, toasts] = [vi.fn(), new Toasts()];
  const sound = new Sound({ configure }, toasts);
  const microphoneIs = (microphone: SoundDevice) =>
    sound.hear({
      kind: "sound",
      microphone,
      speaker: READY,
      monitor_speaker: null,
    });
  const said = () => toasts.shown.map(({ text }) => text);
  return { sound, configure, microphoneIs, said };
}

test("a change reaches the backend, and outlasts a restart", () => {
  const { sound, configure } = atDesk();
  sound.change({ latch: true });
  expect(configure).toHaveBeenCalledWith({ ...DEFAULT_SETTINGS, latch: true });
  expect(atDesk().sound.settings.latch).toBe(true);
});

test("absent or spoilt settings become ones that the desktop accepts", () => {
  expect(restoredSettings(null)).toEqual(DEFAULT_SETTINGS);
  expect(
    restoredSettings({
      speaker: 7,
      latch: "yes",
      microphone_gain_db: 90,
      x: 1,
    }),
  ).toEqual({ ...DEFAULT_SETTINGS, microphone_gain_db: 24 });
});

test("a fallback shows while it lasts, and the return is announced", () => {
  const { sound, microphoneIs, said } = atDesk();
  microphoneIs(READY);
  microphoneIs(LOST);
  expect(sound.fallbacks).toMatchObject([{ slot: "microphone" }]);
  expect(said()).toEqual([]);
  microphoneIs(READY);
  expect([sound.fallbacks, said()]).toEqual([
    [],
    ["Microphone is back: Headset"],
  ]);
});

test("choosing another device is not announced as a return", () => {
  const { sound, microphoneIs, said } = atDesk();
  microphoneIs(LOST);
  sound.change({ microphone: null });
  microphoneIs(READY);
  expect(said()).toEqual([]);
});

test("a global key is its modifiers and its code", () => {
  const stroke = (code: string) =>
    combinationOf(
      new KeyboardEvent("keydown", { code, ctrlKey: true, shiftKey: true }),
    );
  expect(["ShiftLeft", "KeyT"].map(stroke)).toEqual([
    null,
    "Control+Shift+KeyT",
  ]);
  expect(keyInWords("Control+Shift+KeyT")).toBe("Ctrl + Shift + T");
});

test("a key that is used in typing cannot be the global key", () => {
  const keys = ["Space", "Shift+KeyB", "Enter", "F9", "Control+Space", "Pause"];
  expect(keys.filter(isTypingKey)).toEqual(["Space", "Shift+KeyB", "Enter"]);
});
