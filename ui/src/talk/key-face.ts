// What the talk button says.
import type { TalkState, Target } from "../api/generated/api";

export interface KeySituation {
  talk: TalkState;
  to: Target | null;
  online: boolean;
  hasMicrophone: boolean;
  /** The setting: a press latches rather than holds. */
  latches: boolean;
  latched: boolean;
}

function mannerOf(to: Target | null): string {
  if (!to || "talkgroup" in to) return "";
  if ("members" in to) return ", privately";
  if ("recorder" in to) return ", to the recorder";
  return "everyone" in to ? ", all-call" : ", multi-select";
}

export function headlineOf(situation: KeySituation): string {
  const { talk, to, online, hasMicrophone, latches, latched } = situation;
  if (!online) return "No connection";
  switch (talk.state) {
    case "idle":
      if (!hasMicrophone) return "No microphone";
      if (!to) return "Nobody to talk to";
      return `${latches ? "Press" : "Hold"} to talk${mannerOf(to)}`;
    case "asking":
      return "Asking for the floor…";
    case "queued":
      return talk.position === 1
        ? "Queued: you are next"
        : `Queued: number ${talk.position}`;
    case "talking":
      return `${latched ? "Latched on" : "Talking"}${mannerOf(to)}`;
    case "refused":
      return talk.detail.startsWith("Not sent") ? "Not sent" : "Refused";
    case "cut":
      return "Cut off";
  }
}
