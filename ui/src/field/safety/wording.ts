// Distress and checks, as they are told to a responder.
import type { Alert, Check } from "../../api/generated/api";
import { reasonInWords, wayOf } from "../../alerts/wording";
import type { Picture } from "../../live/picture.svelte";
import { formatAge } from "../../live/time";
import { listed } from "../../shell/wording";
import type { Link } from "../link/status";
import type { Stage } from "./distress.svelte";

export interface Words {
  title: string;
  lines: string[];
}

export function ownDistress(
  {
    stage,
    alert,
    delayed,
  }: { stage: Stage; alert: Alert | null; delayed: boolean },
  link: Link,
  picture: Picture,
): Words {
  if (stage === "sending" || !alert) {
    if (!delayed) return { title: "Sending distress…", lines: [] };
    return {
      title: "Distress NOT sent yet",
      lines: [
        "The hub has not answered. This phone keeps trying while the page is open. Call for help in any other way that you have.",
      ],
    };
  }
  const by = alert.acknowledged && picture.members.get(alert.acknowledged.by);
  const rescuers = alert.rescuers.map(({ callsign }) => callsign);
  const [reason] = alert.reasons;
  const lines = [
    reason &&
      reason.kind !== "button" &&
      `Raised for you: ${reasonInWords(reason, (id) => picture.callsignOf(id))}.`,
    link === "online" &&
      !alert.acknowledged &&
      "No dispatcher has acknowledged it yet.",
    link === "disabled" &&
      "This phone is disabled, so it cannot show what happens next.",
    link !== "online" &&
      link !== "disabled" &&
      "There is no connection now, so this may be out of date.",
    rescuers.length > 0 && `Called to help: ${listed(rescuers, 4)}.`,
  ];
  return {
    title: alert.acknowledged
      ? `${by?.callsign ?? "A dispatcher"} has acknowledged your distress`
      : "The hub has your distress",
    lines: lines.filter((line) => typeof line === "string"),
  };
}

export function matesDistress(alert: Alert, picture: Picture): Words {
  const mine = alert.rescuers.find(({ member }) => member === picture.meId);
  const age = formatAge(picture.nowMs - Date.parse(alert.raised));
  return {
    title: `${alert.callsign} is in distress`,
    lines: [
      ...(mine ? [`You are a rescuer: ${wayOf(mine)}`] : []),
      `${age} ago · ${alert.acknowledged ? "a dispatcher has it" : "not acknowledged"}`,
    ],
  };
}

/** What silence leads to. */
export function deadlineOf(
  { kind, answers, answer_s }: Check,
  picture: Picture,
): string {
  const answer = answers[picture.meId ?? ""];
  if (answer?.standing === "called")
    return "You are overdue. With no answer, distress is raised for you.";
  if (answer?.standing !== "waiting") return "You are listed as missing.";
  const leftS = answer_s - (picture.nowMs - Date.parse(answer.since)) / 1000;
  const within = `within ${Math.min(answer_s, Math.max(0, Math.ceil(leftS)))} s`;
  return kind === "evacuation"
    ? `Answer ${within}, once you are out.`
    : `Answer ${within}.`;
}
