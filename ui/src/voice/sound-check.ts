// Finds out whether this browser can speak and listen, and if not, what the user should do about it.
import type { SoundDevice } from "../api/generated/api";
import { BLOCKED, NO_MICROPHONE, whyNoVoice } from "./microphone";

const NO_SPEAKER = "No speaker or headset was found. Plug one in.";

const missing = (detail: string): SoundDevice => ({ state: "missing", detail });
const ready = (device?: MediaDeviceInfo): SoundDevice => ({
  state: "ready",
  name: device?.label || "The browser's default",
});

/** Null in browsers that will not say. */
export async function microphonePermission(): Promise<PermissionStatus | null> {
  try {
    return await navigator.permissions.query({ name: "microphone" });
  } catch {
    return null;
  }
}

export async function checkSound(
  context: AudioContext,
): Promise<{ microphone: SoundDevice; speaker: SoundDevice }> {
  const obstacle = whyNoVoice();
  if (obstacle)
    return { microphone: missing(obstacle), speaker: missing(obstacle) };
  const [devices, permission] = await Promise.all([
    navigator.mediaDevices.enumerateDevices(),
    microphonePermission(),
  ]);
  const input = devices.find(({ kind }) => kind === "audioinput");
  const output = devices.find(({ kind }) => kind === "audiooutput");

  let microphone = ready(input);
  if (!input) microphone = missing(NO_MICROPHONE);
  else if (permission?.state === "denied") microphone = missing(BLOCKED);

  let speaker = ready(output);
  // Only browsers that can choose an output list them; elsewhere an empty list means nothing.
  if (!output && "setSinkId" in context) speaker = missing(NO_SPEAKER);

  return { microphone, speaker };
}
