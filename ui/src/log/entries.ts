// The journal's events as lines that a dispatcher can read.
import type { EventRecord, MemberId, ZoneId } from "../api/generated/api";
import type { Picture } from "../live/picture.svelte";
import { listed } from "../shell/wording";
import { rulesInBrief } from "../zones/appearance";

export type Topic = "voice" | "zones" | "members" | "setup";

export interface Entry {
  seq: number;
  time: string;
  topic: Topic;
  text: string;
}

interface Names {
  member(id: MemberId): string;
  zone(id: ZoneId): string;
  talkgroup(id: string): string;
}

type Wording = {
  [Event in EventRecord as Event["type"]]?: [
    Topic,
    (event: Event, name: Names) => string,
  ];
};

/** Events that are not here, such as positions, would drown the rest. */
const WORDING: Wording = {
  transmission_started: [
    "voice",
    ({ member, to }, name) =>
      "talkgroup" in to
        ? `${name.member(member)} talked on ${name.talkgroup(to.talkgroup)}`
        : `${name.member(member)} called ${listed(to.members.map(name.member))}`,
  ],
  zone_created: ["zones", (e) => `${e.terms.name} was drawn`],
  zone_changed: [
    "zones",
    (e) => `${e.terms.name} was changed, and has ${rulesInBrief(e.terms)}`,
  ],
  zone_reshaped: ["zones", (e, name) => `${name.zone(e.zone)} was reshaped`],
  zone_deleted: ["zones", (e) => `${e.name} was deleted`],
  zone_entered: [
    "zones",
    (e, name) =>
      `${name.member(e.member)} ${e.cause === "zone_moved" ? "is now in" : "entered"} ${name.zone(e.zone)}`,
  ],
  zone_left: [
    "zones",
    (e, name) =>
      `${name.member(e.member)} ${e.cause === "zone_moved" ? "is no longer in" : "left"} ${name.zone(e.zone)}`,
  ],
  zone_crossed: [
    "zones",
    (e, name) => `${name.member(e.member)} crossed ${name.zone(e.zone)}`,
  ],
  member_added: ["members", (e) => `${e.callsign} was added`],
  member_removed: ["members", (e) => `${e.callsign} was removed`],
  member_connected: [
    "members",
    (e, name) => `${name.member(e.member)} connected`,
  ],
  member_disconnected: [
    "members",
    (e, name) => `${name.member(e.member)} went offline`,
  ],
  talkgroup_created: ["setup", (e) => `Talkgroup ${e.name} was added`],
  talkgroup_renamed: ["setup", (e) => `A talkgroup was renamed ${e.name}`],
  talkgroup_deleted: ["setup", (e) => `Talkgroup ${e.name} was deleted`],
  settings_changed: ["setup", () => "The settings were changed"],
};

export const LOGGED_TYPES = Object.keys(WORDING);

/** What is gone from the picture is named by the event that removed it, which is newer than any that mentions it. */
function namesIn(events: EventRecord[], picture: Picture): Names {
  const gone = new Map<string, string>();
  for (const event of events) {
    if (event.type === "member_removed") gone.set(event.member, event.callsign);
    if (event.type === "zone_deleted") gone.set(event.zone, event.name);
    if (event.type === "talkgroup_deleted")
      gone.set(event.talkgroup, event.name);
  }
  return {
    member: (id) => gone.get(id) ?? picture.callsignOf(id),
    zone: (id) => gone.get(id) ?? picture.zones.get(id)?.name ?? "a zone",
    talkgroup: (id) =>
      gone.get(id) ?? picture.talkgroups.get(id)?.name ?? "a talkgroup",
  };
}

export function entriesOf(events: EventRecord[], picture: Picture): Entry[] {
  const names = namesIn(events, picture);
  return events.flatMap((event) => {
    const wording = WORDING[event.type];
    if (!wording) return [];
    // TypeScript cannot see that the entry was looked up by this very event's type.
    const [topic, say] = wording as [
      Topic,
      (event: EventRecord, name: Names) => string,
    ];
    return [
      { seq: event.seq, time: event.time, topic, text: say(event, names) },
    ];
  });
}
