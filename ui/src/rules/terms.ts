// A rule as the editor sees it. It is edited in place, so whatever is not touched stays exactly as it came.
import type {
  Mishap,
  RuleAction,
  RuleTerms,
  Selector,
  Trigger,
  ZoneId,
} from "../api/generated/api";
import { EVERYONE } from "../selectors/audiences";
import { hasBlank, IN_THE_FIELD, UNCHOSEN_ZONE } from "../selectors/conditions";

export type TriggerKind =
  | "entered"
  | "nearing"
  | "left"
  | "crossed"
  | "inside"
  | "sensor"
  | Mishap
  | "every_s";
export type ActionKind =
  "warn" | "form_talkgroup" | "distress" | "check" | "roll_call";

export const TRIGGERS: Record<TriggerKind, string> = {
  entered: "A member enters a zone",
  nearing: "A member nears a zone",
  left: "A member leaves a zone",
  crossed: "A member crosses a zone",
  inside: "A member stays in a zone",
  sensor: "A reading passes a limit",
  distress: "A member is in distress",
  unacknowledged: "An alarm is not acknowledged",
  check_missed: "A welfare check is missed",
  every_s: "A timer comes due",
};

export const ACTIONS: Record<ActionKind, string> = {
  warn: "Send a warning",
  form_talkgroup: "Form a talkgroup",
  distress: "Raise distress",
  check: "Ask a welfare check",
  roll_call: "Call the roll",
};

export function optionsOf<Kind extends string>(labels: Record<Kind, string>) {
  return (Object.keys(labels) as Kind[]).map((value) => ({
    value,
    label: labels[value],
  }));
}

export function triggerKind(when: Trigger): TriggerKind {
  if ("event" in when) return when.event;
  return (
    optionsOf(TRIGGERS).find(({ value }) => value in when)?.value ?? "every_s"
  );
}

export function actionKind(action: RuleAction): ActionKind {
  return (
    optionsOf(ACTIONS).find(({ value }) => value in action)?.value ?? "warn"
  );
}

export function zoneOf(when: Trigger): ZoneId | null {
  if ("entered" in when) return when.entered;
  if ("nearing" in when) return when.nearing;
  if ("left" in when) return when.left;
  if ("crossed" in when) return when.crossed;
  return "inside" in when ? when.inside : null;
}

/** Nobody sets a timer off. */
export function hasSubject(when: Trigger): boolean {
  return !("every_s" in when);
}

export function freshTrigger(kind: TriggerKind, zone = UNCHOSEN_ZONE): Trigger {
  const fresh: Record<TriggerKind, Trigger> = {
    entered: { entered: zone },
    nearing: { nearing: zone, within_m: 50 },
    left: { left: zone },
    crossed: { crossed: zone },
    inside: { inside: zone, for_s: 1200 },
    sensor: { sensor: "" },
    distress: { event: "distress" },
    unacknowledged: { event: "unacknowledged" },
    check_missed: { event: "check_missed" },
    every_s: { every_s: 600 },
  };
  return fresh[kind];
}

export function freshAction(kind: ActionKind): RuleAction {
  const fresh: Record<ActionKind, RuleAction> = {
    warn: { warn: { text: "" } },
    form_talkgroup: { form_talkgroup: { who: IN_THE_FIELD } },
    distress: { distress: {} },
    check: { check: {} },
    roll_call: { roll_call: {} },
  };
  return fresh[kind];
}

export function blankRule(): RuleTerms {
  return {
    name: "",
    when: freshTrigger("entered"),
    who: null,
    then: [freshAction("warn")],
    paused: false,
  };
}

/** A copy that shares nothing, and holds only what a dispatcher writes. */
export function termsOf({
  name,
  when,
  who,
  then,
  paused,
}: RuleTerms): RuleTerms {
  return JSON.parse(JSON.stringify({ name, when, who, then, paused }));
}

function forTimer(action: RuleAction): RuleAction {
  if ("warn" in action)
    return { warn: { ...action.warn, to: action.warn.to ?? EVERYONE } };
  if ("check" in action)
    return { check: { ...action.check, who: action.check.who ?? EVERYONE } };
  if ("form_talkgroup" in action)
    return { form_talkgroup: { ...action.form_talkgroup, nearest: undefined } };
  return action;
}

/** What goes to the hub. The draft keeps what a timer has no use for, in case the trigger is changed back. */
export function finished(draft: RuleTerms): RuleTerms {
  return termsOf(
    hasSubject(draft.when)
      ? draft
      : { ...draft, who: null, then: draft.then.map(forTimer) },
  );
}

function audienceOf(action: RuleAction): Selector | undefined {
  if ("warn" in action) return action.warn.to;
  if ("form_talkgroup" in action) return action.form_talkgroup.who;
  if ("check" in action) return action.check.who;
  return "roll_call" in action ? action.roll_call.who : undefined;
}

/** What is still to be filled in. The hub would refuse it, but it is no mistake yet. */
export function lacking({ when, who, then }: RuleTerms): string | null {
  if (zoneOf(when) === UNCHOSEN_ZONE) return "Choose the zone.";
  if ("sensor" in when && !when.sensor.trim()) return "Name the sensor.";
  if ("sensor" in when && (when.above ?? when.below) === undefined)
    return "Give a limit, above or below.";
  if (
    then.some(
      (action) =>
        "warn" in action && !action.warn.text.trim() && !action.warn.clip,
    )
  )
    return "Give the warning a text or a clip.";
  const blank = [who, ...then.map(audienceOf)].some(
    (selector) => selector && hasBlank(selector),
  );
  return blank ? "Fill in the empty value in the conditions." : null;
}

export function placeholdersOf(when: Trigger): string[] {
  if (!hasSubject(when)) return [];
  return [
    "{callsign}",
    ...(zoneOf(when) ? ["{zone}"] : []),
    ...("sensor" in when ? ["{value}"] : []),
  ];
}
