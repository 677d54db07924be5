// Answers "why can't this unit talk?" in words.
import type {
  Capability,
  Cause,
  MemberView,
  Override,
  Zone,
} from "../api/generated/api";
import type { ById } from "../live/by-id";
import { listed } from "../shell/wording";
import { ALL_CAPABILITIES, CAPABILITIES } from "../zones/capabilities";
import { hasShape } from "../zones/shape";

export function causeInWords(
  cause: Cause | undefined,
  zones: ById<Zone>,
  usual = "by role",
): string {
  if (!cause || cause.kind === "role") return usual;
  if (cause.kind === "no_fix") return "as there is no recent fix";
  if (cause.kind === "override") return "by a dispatcher's override";
  if (cause.kind === "distress") return "while in distress";
  const zone = zones.get(cause.zone);
  if (zone && !hasShape(zone)) return `as one of ${zone.name}`;
  return `while ${cause.kind === "zone" ? "in" : "outside"} ${zone?.name ?? "a zone"}`;
}

/** A short card has room for few, and these answer "why can't this unit talk?". */
const NAMED_FIRST: Capability[] = [
  "call_group",
  "listen",
  "take_floor",
  "call_dispatcher",
];

/** What has been taken from the member, one entry for each cause. With `only`, just those capabilities are looked at. */
export function restrictions(
  member: MemberView,
  zones: ById<Zone>,
  only?: Capability[],
): { loss: string; why: string }[] {
  const lost = new Map<string, string[]>();
  const note = (thing: string, cause?: Cause) => {
    if (!cause || cause.kind === "role") return;
    const why = causeInWords(cause, zones);
    lost.set(why, [...(lost.get(why) ?? []), thing]);
  };
  for (const name of only ?? new Set([...NAMED_FIRST, ...ALL_CAPABILITIES])) {
    if (!member.capabilities[name])
      note(CAPABILITIES[name].thing, member.causes[name]);
  }
  for (const feature of only ? [] : member.disabled_features)
    note(feature, member.grounds?.disabled_features[feature]);
  return [...lost].map(([why, things]) => ({
    loss: `No ${listed(things, 4, "or")}`,
    why,
  }));
}

export function overrideInBrief(override: Override): string {
  return listed([
    ...ALL_CAPABILITIES.filter((name) => name in override.capabilities).map(
      (name) => CAPABILITIES[name].thing,
    ),
    ...(override.floor_rank === null ? [] : ["floor rank"]),
    ...(override.disabled_features ? ["disabled features"] : []),
    ...(Object.keys(override.report_every_s).length > 0 ? ["reporting"] : []),
  ]);
}
