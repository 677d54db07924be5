// The events of distress, rules, warnings, checks and remote control, in words.
import { escalationInWords, reasonInWords } from "../alerts/wording";
import type { EventRecord } from "../api/generated/api";
import { count, listed } from "../shell/wording";
import type { Names, Wording } from "./wording";

export const CHECK_NAMES = {
  welfare: "welfare check",
  roll_call: "roll call",
  evacuation: "evacuation",
};

const STANDINGS = {
  waiting: null,
  called: "did not answer the {check}, and is being called",
  missing: "is missing from the {check}",
  ok: "answered the {check}",
  help: "asked for help in the {check}",
  excused: "was excused from the {check}",
};

const actor = ({ by }: EventRecord, name: Names) =>
  by ? name.member(by) : "The hub";

export const SAFETY_WORDING: Wording = {
  distress_raised: [
    "distress",
    (e, name) =>
      `${name.member(e.member)} is in distress: ${reasonInWords(e.reason, name.member)}`,
  ],
  distress_repeated: [
    "distress",
    (e, name) =>
      `${name.member(e.member)} is still in distress: ${reasonInWords(e.reason, name.member)}`,
  ],
  alert_escalated: [
    "distress",
    (e, name) =>
      `The alarm for ${name.member(e.member)} ${escalationInWords(e.escalation)}`,
  ],
  alert_silenced: [
    "distress",
    (e, name) =>
      `${actor(e, name)} silenced the alarm for ${name.member(e.member)}`,
  ],
  alert_acknowledged: [
    "distress",
    (e, name) =>
      `${actor(e, name)} acknowledged the distress of ${name.member(e.member)}`,
  ],
  alert_cleared: [
    "distress",
    (e, name) =>
      e.by === e.member
        ? `${name.member(e.member)} cancelled their distress`
        : `${actor(e, name)} cleared the distress of ${name.member(e.member)}`,
  ],
  rule_saved: [
    "setup",
    (e, name) => `${actor(e, name)} saved the rule ${e.terms.name}`,
  ],
  rule_deleted: [
    "setup",
    (e, name) => `${actor(e, name)} deleted the rule ${e.name}`,
  ],
  rule_fired: [
    "safety",
    (e, name) =>
      `Rule ${e.name} fired${e.member ? ` for ${name.member(e.member)}` : ""}`,
  ],
  warning_sent: [
    "safety",
    // A breach has a line of its own.
    (e, name) =>
      e.warning.breach
        ? null
        : `${e.warning.rule ? "A rule" : name.member(e.member)} warned ${listed(e.recipients.map(name.member)) || "nobody"}`,
  ],
  clip_saved: ["setup", (e) => `Clip ${e.clip.name} was saved`],
  clip_deleted: ["setup", (e) => `Clip ${e.name} was deleted`],
  check_asked: [
    "safety",
    (e, name) => {
      const asker = e.rule ? "A rule" : name.member(e.author);
      return e.kind === "evacuation" && e.zone
        ? `${asker} ordered ${count(e.members.length, "member")} out of ${name.zone(e.zone)}`
        : `${asker} began a ${CHECK_NAMES[e.kind]} of ${listed(e.members.map(name.member)) || "nobody"}`;
    },
  ],
  check_marked: [
    "safety",
    (e, name) => {
      const words = STANDINGS[e.standing]?.replace(
        "{check}",
        name.check(e.check),
      );
      const answered = e.standing === "ok" || e.standing === "help";
      const heard =
        answered && e.by && e.by !== e.member
          ? `, says ${name.member(e.by)}`
          : "";
      return words ? `${name.member(e.member)} ${words}${heard}` : null;
    },
  ],
  evacuation_counted: [
    "safety",
    ({ inside }) =>
      inside.length > 0
        ? `Evacuation: ${count(inside.length, "member")} still inside`
        : "Evacuation: nobody is left inside",
  ],
  check_closed: [
    "safety",
    (e, name) => `The ${name.check(e.check)} was closed`,
  ],
  remote_opened: [
    "safety",
    (e, name) =>
      `${actor(e, name)} ${e.what === "camera" ? "asked" : "opened"} the ${e.what} of ${name.member(e.member)}`,
  ],
  remote_closed: [
    "safety",
    (e, name) =>
      `The ${e.what} of ${name.member(e.member)} was closed${e.by ? ` by ${name.member(e.by)}` : ""}`,
  ],
  device_ordered: [
    "members",
    (e, name) =>
      `${actor(e, name)} ${e.state} a device of ${name.member(e.member)}`,
  ],
  device_told: [
    "members",
    (e, name) => `A device of ${name.member(e.member)} got its order`,
  ],
};
