// Small members, zones and updates for the unit tests to tell their stories with.
import type {
  Changes,
  MemberView,
  Position,
  Update,
  Zone,
} from "../api/generated/api";
import { Picture } from "./picture.svelte";

type Snapshot = Extract<Update, { type: "snapshot" }>;

export const NOON = "2030-06-01T12:00:00.000Z";

export function fix(secondsOld = 0): Position {
  const time = new Date(Date.parse(NOON) - secondsOld * 1000).toISOString();
  return { lat: 60.17, lon: 24.94, time, doubtful: false };
}

export function member(
  id: string,
  callsign: string,
  rest: Partial<MemberView> = {},
): MemberView {
  return {
    id,
    callsign,
    role: "responder",
    discipline: "fire",
    card: {},
    photo: null,
    connected: true,
    position: fix(),
    zones: [],
    capabilities: { listen: true },
    causes: {},
    report_interval_s: 5,
    revision: 1,
    acknowledged_revision: 1,
    ...rest,
  };
}

export function zone(
  id: string,
  name: string,
  rest: Partial<Pick<Zone, "capabilities" | "priority" | "area_m2">> = {},
): Zone {
  const circle = { lat: 60.17, lon: 24.94, radius_m: 100 };
  return {
    id,
    name,
    circle,
    color: null,
    capabilities: {},
    priority: 0,
    exit_margin_m: 15,
    area_m2: 31_416,
    ...rest,
  };
}

export function snapshot(content: Partial<Snapshot> = {}): Snapshot {
  return {
    type: "snapshot",
    hub: "here",
    epoch: "first",
    recording: true,
    seq: 1,
    time: NOON,
    me: "m1",
    settings: {
      agency: null,
      country: null,
      map: null,
      report_interval_s: 5,
      demo: null,
    },
    members: [],
    zones: [],
    talkgroups: [],
    transmissions: [],
    ...content,
  };
}

export function changes(content: Partial<Changes>): Update {
  const nothing = {
    members: [],
    moves: [],
    zones: [],
    talkgroups: [],
    settings: null,
  };
  const nobody = {
    removed_members: [],
    removed_zones: [],
    removed_talkgroups: [],
  };
  return {
    type: "changes",
    seq: 2,
    time: NOON,
    ...nothing,
    ...nobody,
    ...content,
  };
}

export function pictureOf(
  content: Partial<Snapshot>,
  localMs = () => 0,
): Picture {
  const picture = new Picture(localMs);
  picture.apply(snapshot(content));
  return picture;
}
