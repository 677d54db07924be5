// What to do when the phone withholds something, for a person who has never looked for a site setting.
import { BLOCKED } from "../../voice/microphone";

const INSECURE =
  "A browser gives it only to a page on https. Scan a new code from the dispatcher's screen.";

const allowing = (what: string) =>
  `Tap the icon beside the address, and allow ${what}. If that is not enough, allow it for the browser in the phone's settings.`;

export const PAUSE_HELP =
  "A locked or hidden page sends no position, and can miss calls. A tracker app (Traccar Client, OwnTracks) or a Mumble app keeps going where a page cannot.";

export const SCREEN_HELP =
  "That stops this page. Turn off battery saving, or set the screen never to lock.";

export function microphoneHelp(trouble: string): string {
  if (!window.isSecureContext) return `There is no microphone. ${INSECURE}`;
  return trouble === BLOCKED
    ? `The microphone is blocked. ${allowing("Microphone")}`
    : trouble;
}

export function positionHelp(): string {
  if (!window.isSecureContext) return `There is no position. ${INSECURE}`;
  return `Your position is blocked. ${allowing("Location")}`;
}

export function cameraHelp(): string {
  return `The camera could not be opened. ${allowing("Camera")}`;
}
