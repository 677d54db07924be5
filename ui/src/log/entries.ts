// The journal's events as lines that a dispatcher can read.
import type {
  EventRecord,
  MemberId,
  Recipient,
  Target,
} from "../api/generated/api";
import { overrideInBrief } from "../cards/causes";
import { TONE_NAMES } from "../live/calls";
import type { Picture } from "../live/picture.svelte";
import { sentence } from "../selectors/sentence";
import { listed } from "../shell/wording";
import { patchLabel } from "../talk/patches";
import { talkgroupsIn } from "../talk/reach";
import { rulesInBrief } from "../zones/appearance";
import { viewerOf } from "../zones/shape";
import { CARD_WORDING } from "./cards";
import { DOOR_WORDING } from "./doors";
import { INCIDENT_WORDING } from "./incidents";
import { JOINING_WORDING } from "./joining";
import { OVERLAY_WORDING } from "./overlays";
import { CHECK_NAMES, SAFETY_WORDING } from "./safety";
import type { Names, Topic, Wording } from "./wording";

export interface Entry {
  seq: number;
  time: string;
  topic: Topic;
  text: string;
}

function whom(to: Target | Recipient, name: Names): string {
  if ("everyone" in to) return "everyone";
  if ("zone" in to) return name.zone(to.zone);
  return listed(
    "members" in to
      ? to.members.map(name.member)
      : talkgroupsIn(to).map(name.talkgroup),
  );
}

/** Events that are not here, such as positions, would drown the rest. */
const WORDING: Wording = {
  ...SAFETY_WORDING,
  ...JOINING_WORDING,
  ...OVERLAY_WORDING,
  ...CARD_WORDING,
  ...DOOR_WORDING,
  ...INCIDENT_WORDING,
  transmission_started: [
    "voice",
    ({ member, to }, name) => {
      if ("recorder" in to) return `${name.member(member)} dictated a clip`;
      if ("open_microphone" in to)
        return `${name.member(member)} was heard by their opened microphone`;
      return `${name.member(member)} ${talkgroupsIn(to).length > 0 ? "talked on" : "called"} ${whom(to, name)}`;
    },
  ],
  transmission_ended: [
    "voice",
    ({ reason, member, by = member }, name) => {
      if (reason !== "cut") return null;
      return by === member
        ? `${name.member(by)} stopped their own transmission`
        : `${name.member(by)} cut off ${name.member(member)}`;
    },
  ],
  transmission_queued: [
    "voice",
    (e, name) => `${name.member(e.member)} queued for ${whom(e.to, name)}`,
  ],
  transmission_withdrawn: [
    "voice",
    (e, name) => `${name.member(e.member)} left the queue unheard`,
  ],
  tone_started: [
    "voice",
    (e, name) =>
      `${TONE_NAMES[e.tone]} from ${name.member(e.member)} to ${whom(e.to, name)}`,
  ],
  clip_played: [
    "voice",
    (e, name) => `A recorded warning played to ${whom(e.to, name)}`,
  ],
  marker_changed: [
    "voice",
    (e, name) =>
      e.marker
        ? `${name.member(e.marker)} set the marker on ${name.talkgroup(e.talkgroup)}`
        : `The marker on ${name.talkgroup(e.talkgroup)} was cleared`,
  ],
  patch_made: [
    "voice",
    (e, name) => `${patchLabel(e.patch)} patched ${whom(e, name)} together`,
  ],
  patch_cleared: [
    "voice",
    (e, name) => `${patchLabel(e.patch)} of ${whom(e, name)} was cleared`,
  ],
  message_sent: [
    "messages",
    (e, name) =>
      `${name.member(e.member)} sent a message to ${whom(e.to, name)}`,
  ],
  zone_created: ["zones", (e) => `${e.terms.name} was made`],
  zone_changed: [
    "zones",
    (e) => `${e.terms.name} was changed, and has ${rulesInBrief(e.terms)}`,
  ],
  zone_reshaped: ["zones", (e, name) => `${name.zone(e.zone)} was reshaped`],
  zone_deleted: ["zones", (e) => `${e.name} was deleted`],
  zone_entered: [
    "zones",
    (e, name) =>
      `${name.member(e.member)} ${e.cause === "member_moved" ? "entered" : "is now in"} ${name.zone(e.zone)}`,
  ],
  zone_left: [
    "zones",
    (e, name) =>
      `${name.member(e.member)} ${e.cause === "member_moved" ? "left" : "is no longer in"} ${name.zone(e.zone)}`,
  ],
  zone_crossed: [
    "zones",
    (e, name) => `${name.member(e.member)} crossed ${name.zone(e.zone)}`,
  ],
  zone_undone: [
    "zones",
    (e, name) => `The last change to ${name.zone(e.zone)} was undone`,
  ],
  preset_saved: ["zones", (e) => `Preset ${e.terms.name} was saved`],
  preset_deleted: ["zones", () => "A preset was deleted"],
  override_changed: [
    "members",
    ({ member, terms }, name) => {
      const what = overrideInBrief(terms);
      return what
        ? `${name.member(member)} is overridden: ${what}`
        : `${name.member(member)} was handed back to the zones`;
    },
  ],
  position_requested: [
    "members",
    (e, name) => {
      const asked = name.askedWith(e);
      if (asked[0] !== e.member) return null;
      // Distress asks for a position by itself, in the name of whoever raised it.
      const by = e.by === e.member && asked.length === 1 ? undefined : e.by;
      return `${by ? name.member(by) : "The hub"} asked ${listed(asked.map(name.member))} for a position`;
    },
  ],
  listeners_dropped: [
    "voice",
    (e, name) =>
      `${e.by ? name.member(e.by) : "The hub"} dropped ${whom(e, name)} from a call`,
  ],
  talkgroup_terms_changed: [
    "setup",
    (e, name) =>
      `Talkgroup ${name.talkgroup(e.talkgroup)} is ${e.closed ? "closed" : "open"}. Members: ${e.who ? name.selector(e.who) : "by list"}`,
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
};

/** These come in floods of which little is shown, and would push the rest off the page. */
const READ_APART = [
  ["transmission_ended"],
  ["zone_reshaped", "zone_kept"],
  ["zone_entered", "zone_left"],
  ["position_requested"],
  ["check_marked", "evacuation_counted"],
  ["marker_placed", "marker_removed"],
  ["cards_read"],
  ["talkgroup_joined", "talkgroup_left"],
  ["checked_in", "checked_out"],
  // No flood, but each is told from the one before it, however long ago that was.
  ["settings_changed"],
];

export const LOGGED_TYPES = [
  Object.keys(WORDING).filter((type) => !READ_APART.flat().includes(type)),
  ...READ_APART,
];

/** What is gone from the picture is named by the event that removed it, which is newer than any that mentions it. */
function namesIn(events: EventRecord[], picture: Picture): Names {
  const gone = new Map<string, string>();
  for (const event of events) {
    if (event.type === "member_removed") gone.set(event.member, event.callsign);
    if (event.type === "zone_deleted") gone.set(event.zone, event.name);
    if (event.type === "talkgroup_deleted")
      gone.set(event.talkgroup, event.name);
    if (event.type === "incident_closed") gone.set(event.incident, event.name);
  }
  const member = (id: MemberId) => gone.get(id) ?? picture.callsignOf(id);
  return {
    member,
    actor: ({ by }) => (by ? member(by) : "The hub"),
    incident: (id) => gone.get(id) ?? picture.incidentName(id),
    zone: (id) => gone.get(id) ?? picture.zones.get(id)?.name ?? "a zone",
    talkgroup: (id) =>
      gone.get(id) ?? picture.talkgroups.get(id)?.name ?? "a talkgroup",
    hasArea: (id) => Boolean(picture.talkgroups.get(id)?.area),
    selector: (who) => sentence(who, picture),
    check(id) {
      const asked = events.filter((event) => event.type === "check_asked");
      const known =
        picture.checks.get(id) ?? asked.find(({ check }) => check === id);
      return known ? CHECK_NAMES[known.kind] : "check";
    },
    askedWith: ({ time, by }) =>
      events.flatMap((other) =>
        other.type === "position_requested" &&
        other.time === time &&
        other.by === by
          ? other.member
          : [],
      ),
    joiningBefore: ({ seq }) =>
      events
        .filter((other) => other.type === "settings_changed")
        .find((other) => other.seq < seq)?.settings.joining ?? {
        open: false,
        plain: false,
      },
    placings: (id) =>
      events.flatMap((other) =>
        other.type === "marker_placed" && other.marker.id === id
          ? other.seq
          : [],
      ),
  };
}

/** A pan of a followed view reshapes its zone and sweeps members in and out, none of which is news. */
function isPan(
  event: EventRecord,
  events: EventRecord[],
  picture: Picture,
): boolean {
  if (event.type === "zone_reshaped") {
    // The hub keeps the old zone for undo at every edit, but not at a pan.
    return !events.some(
      (other) =>
        other.type === "zone_kept" &&
        other.zone === event.zone &&
        other.time === event.time,
    );
  }
  if (event.type !== "zone_entered" && event.type !== "zone_left") return false;
  const zone = picture.zones.get(event.zone);
  return event.cause === "zone_moved" && Boolean(zone && viewerOf(zone));
}

export function entriesOf(events: EventRecord[], picture: Picture): Entry[] {
  const names = namesIn(events, picture);
  return events.flatMap((event) => {
    const wording = WORDING[event.type];
    if (!wording || isPan(event, events, picture)) return [];
    // TypeScript cannot see that the entry was looked up by this very event's type.
    const [topic, say] = wording as [
      Topic,
      (event: EventRecord, name: Names) => string | null,
    ];
    const text = say(event, names);
    return text ? [{ seq: event.seq, time: event.time, topic, text }] : [];
  });
}
