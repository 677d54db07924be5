// What the talk key says, and what colour it is.
import type { TalkState } from "../../api/generated/api";
import { destinationOf, isPrivate, type Call } from "../../live/calls";
import type { Picture } from "../../live/picture.svelte";
import type { Channel } from "./channels";

export interface KeySituation {
  talk: TalkState;
  channel: Channel;
  online: boolean;
  muted: boolean;
  hasMicrophone: boolean;
  barred: boolean;
  answering: boolean;
  /** False for a private call that nobody is connected to hear. */
  attended: boolean;
}

export interface Face {
  headline: string;
  detail: string;
  look: "ready" | "waiting" | "talking" | "refused" | "dead";
}

export function isAttended({ to }: Channel, picture: Picture): boolean {
  return (
    "talkgroup" in to ||
    to.members.some((id) => picture.members.get(id)?.connected)
  );
}

export function faceOf(situation: KeySituation): Face {
  const { talk, channel, answering } = situation;
  const face = (look: Face["look"], headline: string, detail?: string) => ({
    look,
    headline,
    detail:
      detail ??
      `to ${channel.name}${answering ? ", privately" : ""}${situation.attended ? "" : " (not\u00a0connected)"}`,
  });
  if (!situation.online)
    return face("dead", "No connection", "Nobody can hear you");
  switch (talk.state) {
    case "asking":
      return face("waiting", "Wait for the tone");
    case "queued":
      return face(
        "waiting",
        talk.position === 1
          ? "You are next"
          : `Number ${talk.position} in line`,
        "Keep holding",
      );
    case "talking":
      return face("talking", "Talking");
    case "refused":
      return face("refused", "Not sent", "Nobody can hear you");
    case "cut":
      return face("refused", "Cut off", "Nobody can hear you");
    case "idle":
      if (situation.muted)
        return face("waiting", "Tap for sound", "Calls and alarms are silent");
      if (!situation.hasMicrophone)
        return face("dead", "No microphone", "You can only listen");
      if (situation.barred)
        return face("dead", "Talking is off", "Distress still works");
      return face("ready", answering ? "Hold to answer" : "Hold to talk");
  }
}

/** Follows the talker's name: "on Fireground", "to you". */
export function heardHow(call: Call, picture: Picture): string {
  return isPrivate(call) ? "to you" : destinationOf(call, picture);
}
