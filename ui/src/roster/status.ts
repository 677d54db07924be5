// The one line under a callsign: whatever the dispatcher most needs to know about the member now.
import type { MemberView } from "../api/generated/api";
import { ROLES } from "../cards/disciplines";
import { fieldText } from "../cards/fields";
import { breachInWords } from "../incidents/wording";
import {
  destinationOf,
  isAnnouncement,
  isDictation,
  isPrivate,
  TONE_NAMES,
} from "../live/calls";
import type { Picture } from "../live/picture.svelte";
import { formatAge } from "../live/time";
import { readingInWords, readingsOf } from "../readings/sensors";
import { isPast, thresholdsOn } from "../readings/plot";
import { capitalised } from "../shell/wording";

export interface Status {
  text: string;
  tone: "good" | "accent" | "warn" | "bad" | "dim";
}

/** How long a request for a position has gone unanswered, if one has. */
export function waitOf(member: MemberView, nowMs: number): string | null {
  const asked = member.position_requested;
  return asked && formatAge(nowMs - Date.parse(asked));
}

function talkingStatus(member: MemberView, picture: Picture): string {
  const call = [...picture.transmissions.values()].find(
    (running) => running.member === member.id && !isAnnouncement(running),
  );
  if (call?.remote) return "Microphone opened";
  if (call && isDictation(call)) return "Recording a clip";
  if (!call || (isPrivate(call) && !call.tone)) return "Talking privately";
  const doing = call.tone ? TONE_NAMES[call.tone] : "Talking";
  return `${doing} ${destinationOf(call, picture)}`;
}

/** Of an instrument's readings, one that is past a limit comes before the rest. */
function sensorStatus(member: MemberView, picture: Picture): Status {
  const readings = readingsOf(member);
  const past = readings.find((reading) =>
    isPast(reading, thresholdsOn(reading.sensor, picture.rules.values())),
  );
  if (past)
    return { text: `${readingInWords(past)}, past a limit`, tone: "warn" };
  return {
    text: readings.map(readingInWords).join(" · ") || "No readings yet",
    tone: "dim",
  };
}

export function statusOf(member: MemberView, picture: Picture): Status {
  if (picture.distressed.has(member.id)) {
    const talking = picture.talking.has(member.id);
    return {
      text: talking
        ? `Distress · ${talkingStatus(member, picture)}`
        : "Distress",
      tone: "bad",
    };
  }
  if (member.sensor) return sensorStatus(member, picture);
  const breach = breachInWords(member, picture);
  if (breach) return { text: breach, tone: "bad" };
  if (picture.talking.has(member.id))
    return { text: talkingStatus(member, picture), tone: "good" };
  const place = picture.queued.get(member.id);
  if (place) return { text: `Queued to talk, number ${place}`, tone: "warn" };
  if (picture.addressed.has(member.id))
    return { text: "Hearing a private call", tone: "accent" };
  if (member.capabilities.report_location === false)
    return { text: "Position is hidden", tone: "dim" };
  const wait = waitOf(member, picture.nowMs);
  if (wait) return { text: `Locating, asked ${wait} ago`, tone: "accent" };
  const fix = picture.fixOf(member);
  if (fix?.stale) return { text: "Position is stale", tone: "warn" };
  if (fix?.doubtful) return { text: "Position is doubtful", tone: "warn" };
  if (member.id === picture.meId) return { text: "You", tone: "dim" };
  const facts = [
    member.unverified ? "Unverified" : "",
    capitalised(fieldText(member.card, "availability")),
    fieldText(member.card, "name"),
  ];
  return {
    text: facts.filter(Boolean).join(" · ") || ROLES[member.role],
    tone: "dim",
  };
}
