// A rule, and what it would do, as plain sentences.
import type {
  MemberId,
  Rule,
  RuleAction,
  RuleEffect,
  RuleTerms,
  Selector,
  Trigger,
} from "../api/generated/api";
import { CHECK_NAMES } from "../checks/board";
import { compareNames } from "../live/order";
import type { Picture } from "../live/picture.svelte";
import { formatAge, formatLength } from "../live/time";
import { formatSetDistance } from "../notation/quantities";
import { clause, sentence, zoneInWords } from "../selectors/sentence";
import { duration, listed } from "../shell/wording";
import { sensorName, sensorUnit } from "../readings/sensors";
import { zoneOf } from "./terms";

function triggerInWords(when: Trigger, who: string, picture: Picture): string {
  if ("every_s" in when) return `Every ${duration(when.every_s)}`;
  if ("event" in when)
    return {
      distress: `When ${who} is in distress`,
      unacknowledged: `When nobody acknowledges the alarm of ${who}`,
      check_missed: `When ${who} misses a welfare check`,
    }[when.event];
  if ("sensor" in when) {
    const limits = (["above", "below"] as const).flatMap((side) =>
      when[side] === undefined
        ? []
        : `${side} ${when[side]} ${sensorUnit(when.sensor)}`.trim(),
    );
    const held = when.for_s ? ` for ${duration(when.for_s)}` : "";
    return `When ${who} reports ${sensorName(when.sensor).toLowerCase() || "a reading"} ${limits.join(" or ") || "past a limit"}${held}`;
  }
  const zone = zoneInWords(zoneOf(when) ?? "", picture);
  if ("nearing" in when)
    return `When ${who} comes within ${formatSetDistance(when.within_m)} of ${zone}`;
  if ("inside" in when)
    return `When ${who} has been in ${zone} for ${duration(when.for_s)}`;
  if ("entered" in when) return `When ${who} enters ${zone}`;
  return `When ${who} ${"left" in when ? "leaves" : "crosses"} ${zone}`;
}

function actionInWords(
  action: RuleAction,
  when: Trigger,
  picture: Picture,
): string {
  const whom = (who: Selector | undefined, otherwise = "them") =>
    who
      ? sentence(who, picture).replace(/^./, (first) => first.toLowerCase())
      : otherwise;
  if ("warn" in action) return `warn ${whom(action.warn.to)}`;
  if ("check" in action) return `check on ${whom(action.check.who)}`;
  if ("roll_call" in action)
    return `call the roll of ${whom(action.roll_call.who, "everyone")}`;
  if ("distress" in action) return "raise distress";
  const { who, nearest, name } = action.form_talkgroup;
  const members = `${nearest ? `the nearest ${nearest} of ` : ""}${whom(who)}`;
  if (name) return `bring ${members} into ${name}`;
  return "event" in when && when.event !== "check_missed"
    ? `bring ${members} into the rescue talkgroup`
    : `form a talkgroup with ${members}`;
}

export function ruleInWords(
  { when, who, then }: RuleTerms,
  picture: Picture,
): string {
  const subject = who ? `anyone who ${clause(who, picture)}` : "anyone";
  const actions = then.map((action) => actionInWords(action, when, picture));
  return `${triggerInWords(when, subject, picture)}, ${actions.join("; and ") || "do nothing"}.`;
}

export function ruleStatus(
  { paused, last_fired, due }: Rule,
  nowMs: number,
): string {
  const fired = last_fired
    ? `Fired ${formatAge(nowMs - Date.parse(last_fired))} ago`
    : "Has not fired";
  return due && !paused
    ? `${fired} · next in ${formatLength(Math.max(0, Date.parse(due) - nowMs))}`
    : fired;
}

export function namesInWords(members: MemberId[], picture: Picture): string {
  return listed(
    members.map((id) => picture.callsignOf(id)).sort(compareNames),
    12,
  );
}

export function effectInWords(
  effect: RuleEffect,
  picture: Picture,
): { what: string; whom: string } {
  if (effect.effect === "distress")
    return { what: "Distress", whom: picture.callsignOf(effect.member) };
  const whom = namesInWords(effect.members, picture);
  if (effect.effect === "check")
    return { what: CHECK_NAMES[effect.kind], whom };
  if (effect.effect === "talkgroup")
    return { what: `Talkgroup ${effect.name}`, whom };
  return { what: effect.text ? `Warning: ${effect.text}` : "Warning", whom };
}
