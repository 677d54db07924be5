// The hub's preview of a push, in words.
import type { Capability, MemberId, Preview } from "../api/generated/api";
import { count, listed } from "../shell/wording";
import { ALL_CAPABILITIES, CAPABILITIES } from "./capabilities";

export interface Consequence {
  text: string;
  tone: "bad" | "good" | "";
  members: MemberId[];
}

/** Without these a console cannot do its job. */
export const VITAL: Capability[] = [
  "listen",
  "take_floor",
  "call_group",
  "call_individual",
];

function line(
  members: MemberId[],
  verb: string,
  rest: string,
  tone: Consequence["tone"] = "",
): Consequence[] {
  const text = `${count(members.length, "member")} ${verb}${members.length === 1 ? "s" : ""} ${rest}`;
  return members.length > 0 ? [{ text, tone, members }] : [];
}

/** Capabilities that the very same members lose, or gain, share a line. */
function capabilityLines(
  changes: Preview["lose"],
  verb: string,
  tone: Consequence["tone"],
) {
  const lines = new Map<string, { members: MemberId[]; things: string[] }>();
  for (const capability of ALL_CAPABILITIES) {
    const members = changes[capability] ?? [];
    const things = lines.get(members.join())?.things ?? [];
    lines.set(members.join(), {
      members,
      things: [...things, CAPABILITIES[capability].thing],
    });
  }
  return [...lines.values()].flatMap(({ members, things }) =>
    line(members, verb, listed(things, Infinity), tone),
  );
}

export function consequencesOf(preview: Preview): Consequence[] {
  return [
    ...capabilityLines(preview.lose, "lose", "bad"),
    ...capabilityLines(preview.gain, "gain", "good"),
    ...line(preview.entering, "come", "under the zone"),
    ...line(preview.leaving, "leave", "the zone"),
    ...line(preview.new_floor_rank, "get", "a new floor rank"),
    ...line(preview.new_interval, "report", "at a new interval"),
    ...line(preview.new_features, "get", "a new list of disabled features"),
  ];
}

export function ownLoss(preview: Preview, me: MemberId | null): string | null {
  const things = VITAL.filter(
    (capability) => me && preview.lose[capability]?.includes(me),
  ).map((capability) => CAPABILITIES[capability].thing);
  return things.length > 0
    ? `This console would lose ${listed(things, Infinity)}. Leave it out under Who.`
    : null;
}
