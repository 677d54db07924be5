// A device in words: how it stands, and what its app cannot do.
import type { Device, Duty, MemberView } from "../api/generated/api";
import { isOtherApp } from "../joining/apps";
import { formatAge } from "../live/time";
import { duration, listed } from "../shell/wording";

const STATES = { enabled: "Enabled", disabled: "Disabled", wiped: "Wiped" };

/** How the last order stands, if there is anything to say. Other apps take no order, so none waits for them. */
export function deviceStanding({
  app,
  state,
  ordered,
  told,
}: Device): string | null {
  if (isOtherApp(app))
    return { enabled: null, disabled: "Disabled", wiped: "Revoked" }[state];
  if (!ordered) return null;
  if (told) return `${STATES[state]}, and the device knows`;
  return `${state === "wiped" ? "Shut out, to be wiped" : STATES[state]}: waiting for the device`;
}

export function riddanceOf({ app }: Device): {
  verb: string;
  consequence: string;
} {
  return isOtherApp(app)
    ? {
        verb: "Revoke",
        consequence:
          "It is shut out at once, and needs a new code to come back. Nothing is erased from the app. This cannot be undone.",
      }
    : {
        verb: "Wipe",
        consequence:
          "It is shut out at once, and erases its token and all of Cordon's data when it next reaches the hub. This cannot be undone.",
      };
}

export function lastHeard({ online, heard }: Device, nowMs: number): string {
  if (online) return "Online";
  if (!heard) return "Never heard";
  // The hub knows it only to the minute.
  const ageMs = nowMs - Date.parse(heard);
  return ageMs < 60_000
    ? "Heard just now"
    : `Last heard ${formatAge(ageMs)} ago`;
}

export function batteryOf({
  battery_percent,
  charging,
}: Device): string | null {
  if (battery_percent === null) return null;
  return `battery ${battery_percent}%${charging ? ", charging" : ""}`;
}

/** Of what is asked of the member now, the part that falls under these duties. The usual interval asks nothing special. */
export function unobeyed(member: MemberView, lacked: Duty[]): string[] {
  const { report_interval_s: everyS, grounds, remote } = member;
  const asked: Partial<Record<Duty, string[] | false | null>> = {
    report_interval: everyS !== null &&
      grounds &&
      grounds.report_interval.kind !== "role" && [
        `report every ${duration(everyS)}`,
      ],
    disabled_features: member.disabled_features.map((name) => `${name} off`),
    locate: member.position_requested !== null && ["report now"],
    remote_microphone: remote.microphone && ["open the microphone"],
    remote_camera: remote.camera && ["take pictures"],
  };
  return lacked.flatMap((duty) => asked[duty] || []);
}

const LACKS: [string, Duty[]][] = [
  ["voice", ["voice"]],
  ["messages", ["messages"]],
  ["checks", ["checks"]],
  ["pushed interval", ["report_interval"]],
  ["position on request", ["locate"]],
  [
    "remote control",
    ["disabled_features", "remote_microphone", "remote_camera", "erase"],
  ],
];

/** "No voice, messages or remote control". */
export function lacksInBrief(lacked: Duty[]): string | null {
  const lacks = LACKS.filter(([, duties]) =>
    duties.some((duty) => lacked.includes(duty)),
  ).map(([words]) => words);
  return lacks.length > 0 ? `No ${listed(lacks, Infinity, "or")}` : null;
}
