// What kind of call a transmission or a recording is, and whom it is for, in words.
import type { AlertTone, MemberId, Transmission } from "../api/generated/api";
import { listed } from "../shell/wording";
import type { Picture } from "./picture.svelte";

export type Call = Pick<
  Transmission,
  "member" | "to" | "talkgroups" | "all_call" | "tone" | "remote"
> &
  Partial<Pick<Transmission, "clip" | "distress">>;

export const TONE_NAMES: Record<AlertTone, string> = {
  steady: "Alert 1",
  hi_lo: "Alert 2",
  pulsed: "Alert 3",
  evacuation: "Evacuation signal",
  marker: "Channel marker",
};

export function isPrivate({ talkgroups, all_call }: Call): boolean {
  return talkgroups.length === 0 && !all_call;
}

/** The hub plays it in a dispatcher's name: nobody is talking, and there is nobody to answer. */
export function isAnnouncement(call: Call): boolean {
  return Boolean(call.clip) || (call.tone !== null && isPrivate(call));
}

/** A clip being spoken to the recorder, which the hub shows as a call to its own talker. */
export function isDictation(call: Call): boolean {
  const [called, other] = calledBy(call);
  const spoken = !isAnnouncement(call) && !call.remote;
  return spoken && called === call.member && !other;
}

/** Those whom a private call names. */
export function calledBy(call: Call): MemberId[] {
  return isPrivate(call) && "members" in call.to ? call.to.members : [];
}

/** "on Fireground and Medical", "to everyone", "to you". */
export function destinationOf(call: Call, picture: Picture): string {
  if (call.all_call) return "to everyone";
  if (!isPrivate(call))
    return `on ${listed(call.talkgroups.map((id) => picture.talkgroupName(id)))}`;
  if (isDictation(call)) return "to the recorder";
  const names = calledBy(call).map((id) =>
    id === picture.meId ? "you" : picture.callsignOf(id),
  );
  return `to ${listed(names)}`;
}

/** The talker, or what the hub is playing. */
export function sourceOf(call: Call, picture: Picture): string {
  const { member, tone } = call;
  if (call.clip) return "Recorded warning";
  if (tone) return TONE_NAMES[tone];
  const talker = member === picture.meId ? "You" : picture.callsignOf(member);
  if (call.remote) return `${talker} (open microphone)`;
  return call.distress ? `${talker} (distress)` : talker;
}

/** Each waiting member's place in line, from 1. Someone behind several calls has the furthest. */
export function placesInLine(
  running: Iterable<Transmission>,
): ReadonlyMap<MemberId, number> {
  const places = new Map<MemberId, number>();
  for (const { waiting } of running) {
    waiting.forEach((member, index) =>
      places.set(member, Math.max(index + 1, places.get(member) ?? 0)),
    );
  }
  return places;
}
