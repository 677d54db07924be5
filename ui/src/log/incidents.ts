// What incidents bring to the log: their grading, check-ins, and areas entered without access.
import { WAYS } from "../incidents/wording";
import type { Wording } from "./wording";

export const INCIDENT_WORDING: Wording = {
  incident_opened: [
    "incidents",
    (e, name) =>
      `${name.actor(e)} opened ${e.terms.name}, at severity ${e.terms.severity}`,
  ],
  incident_changed: [
    "incidents",
    (e, name) =>
      `${name.actor(e)} changed ${e.terms.name}, which is at severity ${e.terms.severity}`,
  ],
  incident_closed: [
    "incidents",
    (e, name) => `${name.actor(e)} closed ${e.name}`,
  ],
  checked_in: [
    "incidents",
    (e, name) =>
      `${e.callsign} checked in to ${name.incident(e.incident)} ${WAYS[e.way]}`,
  ],
  checked_out: [
    "incidents",
    (e, name) => {
      // The closing and the removal have lines of their own.
      if (e.way === "closing" || e.way === "removal") return null;
      const did = e.way === "walked_off" ? "left" : "checked out of";
      return `${name.member(e.member)} ${did} ${name.incident(e.incident)} ${WAYS[e.way]}`;
    },
  ],
  area_breached: [
    "safety",
    (e, name) =>
      `${name.member(e.member)} is in ${name.zone(e.zone)} without access level ${e.access_level}`,
  ],
  breach_ended: [
    "safety",
    (e, name) =>
      `${name.member(e.member)} is no longer in ${name.zone(e.zone)} without access`,
  ],
};
