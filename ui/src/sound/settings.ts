// The sound settings. They belong to this computer, whichever hub it is signed in to.
import type { RadioSettings } from "../api/generated/api";

export const GAIN_DB = { least: -12, most: 24 };

export const DEFAULT_SETTINGS: RadioSettings = {
  microphone: null,
  speaker: null,
  monitor_speaker: null,
  microphone_gain_db: 0,
  auto_gain: true,
  latch: false,
  global_key: null,
};

/** Keeps whatever is sound in stored settings, since the desktop refuses the lot for one bad field. */
export function restoredSettings(stored: unknown): RadioSettings {
  const kept: Record<string, unknown> = Object(stored);
  const text = (value: unknown) => (typeof value === "string" ? value : null);
  const gainDb = Math.round(Number(kept.microphone_gain_db)) || 0;
  return {
    microphone: text(kept.microphone),
    speaker: text(kept.speaker),
    monitor_speaker: text(kept.monitor_speaker),
    microphone_gain_db: Math.min(GAIN_DB.most, Math.max(GAIN_DB.least, gainDb)),
    auto_gain: kept.auto_gain !== false,
    latch: kept.latch === true,
    global_key: text(kept.global_key),
  };
}
