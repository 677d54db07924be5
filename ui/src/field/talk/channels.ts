// Whom a responder can talk or write to, and what their policy says of each.
import type {
  Capability,
  MemberId,
  Policy,
  TalkgroupId,
} from "../../api/generated/api";
import { causeInWords } from "../../cards/causes";
import { dispatches } from "../../cards/disciplines";
import { compareNames } from "../../live/order";
import type { Picture } from "../../live/picture.svelte";
import { keyOf } from "../../messages/conversations";
import { listed } from "../../shell/wording";
import { PHRASES } from "../zone/phrases";

export interface Channel {
  key: string;
  name: string;
  /** Which of the `call_` and `share_` capabilities it needs. */
  kind: "dispatcher" | "group" | "individual";
  to: { members: MemberId[] } | { talkgroup: TalkgroupId };
}

export const DISPATCH = "dispatch";

export function isDispatcher(id: MemberId, picture: Picture): boolean {
  return dispatches(picture.members.get(id)?.role ?? "guest");
}

export function dispatchChannel(picture: Picture): Channel {
  const members = picture.roster
    .filter(({ id, role }) => id !== picture.meId && dispatches(role))
    .map(({ id }) => id);
  return {
    key: DISPATCH,
    name: "Dispatcher",
    kind: "dispatcher",
    to: { members },
  };
}

export function groupChannel(
  talkgroup: TalkgroupId,
  picture: Picture,
): Channel {
  // A patch brings traffic from talkgroups that the member is not in.
  const name = picture.talkgroups.get(talkgroup)?.name ?? "Another talkgroup";
  return { key: talkgroup, name, kind: "group", to: { talkgroup } };
}

export function privateChannel(members: MemberId[], picture: Picture): Channel {
  const toDispatch = members.every((id) => isDispatcher(id, picture));
  return {
    key: keyOf({ members }),
    name: listed(members.map((id) => picture.callsignOf(id))),
    kind: toDispatch ? "dispatcher" : "individual",
    to: { members },
  };
}

/** The dispatchers, then any rescue, then the member's talkgroups by name. */
export function channelsOf(picture: Picture): Channel[] {
  const rescues = [...picture.alerts.values()].map(
    ({ talkgroup }) => talkgroup,
  );
  const rank = (id: TalkgroupId) => (rescues.includes(id) ? 0 : 1);
  const groups = [...picture.talkgroups.values()]
    .sort((a, b) => rank(a.id) - rank(b.id) || compareNames(a.name, b.name))
    .map(({ id }) => groupChannel(id, picture));
  return [dispatchChannel(picture), ...groups];
}

/** Mirrors the hub's rule, to say so before the press. A press still asks the hub. */
export function whyNoCall(
  { kind, key }: Channel,
  policy: Policy | null,
  picture: Picture,
): string | null {
  if (!policy || key === policy.distress?.talkgroup) return null;
  const isLifeline =
    kind === "dispatcher" &&
    (policy.distress || policy.exceptions.call_dispatcher?.kind === "no_fix");
  const needed: Capability[] = isLifeline ? [] : [`call_${kind}`, "take_floor"];
  return firstLack(needed, policy, picture);
}

export function whyNoMessage(
  { kind, key }: Channel,
  policy: Policy | null,
  picture: Picture,
): string | null {
  if (kind === "group" && !picture.talkgroups.has(key))
    return "You are not in this talkgroup.";
  return policy && firstLack([`share_${kind}`], policy, picture);
}

export function whyNoCamera(policy: Policy | null, picture: Picture) {
  const [, cause] =
    Object.entries(policy?.grounds.disabled_features ?? {}).find(
      ([feature]) => feature.toLowerCase() === "camera",
    ) ?? [];
  return cause
    ? `The camera is off ${causeInWords(cause, picture.zones)}.`
    : null;
}

function firstLack(needed: Capability[], policy: Policy, picture: Picture) {
  const lacking = needed.find((name) => !policy.capabilities[name]);
  if (!lacking) return null;
  const why = causeInWords(
    policy.exceptions[lacking],
    picture.zones,
    "for your role",
  );
  return `${PHRASES[lacking].off} ${why}.`;
}
