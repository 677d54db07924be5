// The shape of a table that puts events into words.
import type {
  EventRecord,
  IncidentId,
  JoinSwitch,
  MarkerId,
  MemberId,
  Selector,
  ZoneId,
} from "../api/generated/api";

export type Topic =
  | "voice"
  | "messages"
  | "zones"
  | "markers"
  | "overlays"
  | "members"
  | "cards"
  | "incidents"
  | "setup"
  | "distress"
  | "safety";

export interface Names {
  member(id: MemberId): string;
  /** Who did it. */
  actor(event: EventRecord): string;
  incident(id: IncidentId): string;
  zone(id: ZoneId): string;
  talkgroup(id: string): string;
  hasArea(talkgroup: string): boolean;
  selector(who: Selector): string;
  /** "roll call", "welfare check" or "evacuation". */
  check(id: string): string;
  /** Everyone whom one request for positions asked. */
  askedWith(event: EventRecord): MemberId[];
  /** The switch for phones, as it stood before this event. */
  joiningBefore(event: EventRecord): JoinSwitch;
  /** Of each event that placed or changed the marker, newest first. */
  placings(marker: MarkerId): number[];
}

export type Wording = {
  [Event in EventRecord as Event["type"]]?: [
    Topic,
    (event: Event, name: Names) => string | null,
  ];
};
