// Small members, zones and updates for the unit tests to tell their stories with.
import type {
  Alert,
  Changes,
  Check,
  CheckStanding,
  Device,
  Marker,
  MemberView,
  Message,
  Position,
  Recording,
  Talkgroup,
  Transmission,
  Update,
  Zone,
  ZoneTerms,
} from "../api/generated/api";
import { NO_AGENDA, Picture } from "./picture.svelte";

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
    sensor: false,
    card: {},
    photo: null,
    connected: true,
    position: fix(),
    zones: [],
    capabilities: { listen: true },
    causes: {},
    report_interval_s: 5,
    floor_rank: 0,
    revision: 1,
    acknowledged_revision: 1,
    delivered_revision: 1,
    outside: [],
    disabled_features: [],
    grounds: null,
    override: null,
    position_requested: null,
    readings: {},
    devices: [],
    distress: null,
    remote: {},
    unverified: false,
    passwords: [],
    attendance: {},
    breaches: [],
    ...rest,
  };
}

/** It was last heard at noon. */
export function device(app: Device["app"], rest: Partial<Device> = {}): Device {
  return {
    id: "d1",
    enrolled: NOON,
    state: "enabled",
    ordered: null,
    told: null,
    app,
    positions_only: app === "traccar" || app === "owntracks",
    online: false,
    heard: NOON,
    battery_percent: null,
    charging: false,
    expires: null,
    ...rest,
  };
}

export function marker(
  id: string,
  name: string,
  figure: Marker["figure"] = { point: { lat: 60.17, lon: 24.94 } },
): Marker {
  return {
    id,
    by: "m2",
    placed: NOON,
    name,
    note: "",
    color: null,
    figure,
    audience: "everyone",
    origin: null,
  };
}

export function zone(
  id: string,
  name: string,
  rest: Partial<ZoneTerms & { area_m2: number }> = {},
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
    floor_rank: null,
    reporting: null,
    disabled_features: [],
    who: null,
    outside: {},
    follows: null,
    can_undo: false,
    area_m2: 31_416,
    ...rest,
  };
}

export function selectorZone(id: string, name: string): Zone {
  const terms = Object.entries(
    zone(id, name, { who: { all: [] }, area_m2: 0 }),
  );
  const geometry = { type: "MultiPolygon", coordinates: [] };
  return Object.fromEntries([
    ...terms.filter(([key]) => key !== "circle"),
    ["geometry", geometry],
  ]);
}

export function talkgroup(
  id: string,
  name: string,
  rest: Partial<Talkgroup> = {},
): Talkgroup {
  return {
    id,
    name,
    members: [],
    patch: null,
    marker: null,
    who: null,
    closed: false,
    area: null,
    invited: [],
    declined: [],
    admitted: [],
    delegates: [],
    ...rest,
  };
}

/** On the talkgroups, or privately to the members, that the ids name. */
function call(id: string, member: string, ids: string[]) {
  const talkgroups = ids.filter((id) => id.startsWith("t"));
  const [talkgroup] = talkgroups;
  const to = talkgroup ? { talkgroup } : { members: ids };
  const audience = talkgroup ? [] : ids;
  return {
    id,
    member,
    to,
    talkgroups,
    audience,
    all_call: false,
    tone: null,
    remote: false,
  };
}

export function transmission(
  id: string,
  member: string,
  to: string[],
  rest: Partial<Transmission> = {},
): Transmission & { type: "transmission" } {
  return {
    type: "transmission",
    ...call(id, member, to),
    waiting: [],
    clip: null,
    distress: false,
    started: NOON,
    ...rest,
  };
}

/** Begins as many seconds after noon as the number in its id. */
export function recording(
  id: string,
  member: string,
  rest: Partial<Recording> = {},
): Recording {
  return {
    ...call(id, member, ["t1"]),
    start: fix(-Number(id.slice(1))).time,
    duration_ms: 900,
    place: null,
    ended: "released",
    audible: true,
    ...rest,
  };
}

export function message(
  id: string,
  from: string,
  rest: Partial<Message> = {},
): Message {
  return {
    id,
    from,
    to: { members: ["m1"] },
    sent: NOON,
    text: "Hello",
    attachment: null,
    marks: { m1: "sent" },
    ...rest,
  };
}

export function alert(
  id: string,
  member: string,
  rest: Partial<Alert> = {},
): Alert {
  return {
    id,
    kind: "distress",
    member,
    callsign: "Engine 4",
    state: "active",
    talkgroup: "t9",
    raised: NOON,
    repeated: null,
    reasons: [{ kind: "button" }],
    ringing: true,
    escalation: 0,
    acknowledged: null,
    cleared: null,
    position: fix(),
    rescuers: [],
    ...rest,
  };
}

export function check(
  id: string,
  member: string,
  standing: CheckStanding,
): Check {
  return {
    id,
    kind: "welfare",
    text: "All right?",
    by: "m1",
    rule: null,
    zone: null,
    asked: NOON,
    answer_s: 60,
    answers: { [member]: { standing, since: NOON, by: null } },
    inside: [],
    closed: null,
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
      card_fields: [],
      accounts: { sign_in_s: 43_200, console_pin: false },
      joining: { open: false, plain: false },
      safety: {
        escalate_after_s: 30,
        nearby_m: 300,
        rescuers: 3,
        answer_s: 60,
        call_s: 30,
        remote_microphone: false,
        remote_camera: false,
        evacuation_text: "Evacuate {zone} now.",
      },
    },
    members: [],
    zones: [],
    talkgroups: [],
    transmissions: [],
    alerts: [],
    checks: [],
    rules: [],
    markers: [],
    overlays: [],
    agenda: NO_AGENDA,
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
