// What the ways into a talkgroup bring to the log: its area, invitations, delegates and guests.
import { formatSetDistance } from "../notation/quantities";
import { count } from "../shell/wording";
import type { Wording } from "./wording";

export const DOOR_WORDING: Wording = {
  talkgroup_area_changed: [
    "setup",
    ({ talkgroup, area }, name) =>
      area
        ? `Talkgroup ${name.talkgroup(talkgroup)} ${area.entry === "join" ? "takes in" : "invites"} those within ${formatSetDistance(area.within_m)} of ${name.zone(area.zone)}`
        : `Talkgroup ${name.talkgroup(talkgroup)} is no longer tied to an area`,
  ],
  talkgroup_joined: [
    "members",
    (e, name) =>
      name.hasArea(e.talkgroup)
        ? `${name.member(e.member)} joined ${name.talkgroup(e.talkgroup)}`
        : null,
  ],
  talkgroup_left: [
    "members",
    (e, name) =>
      name.hasArea(e.talkgroup)
        ? `${name.member(e.member)} was dropped from ${name.talkgroup(e.talkgroup)}`
        : null,
  ],
  member_invited: [
    "members",
    (e, name) =>
      e.inviter
        ? `${name.member(e.inviter)} invited ${name.member(e.member)} to ${name.talkgroup(e.talkgroup)}`
        : `${name.member(e.member)} came near and was invited to ${name.talkgroup(e.talkgroup)}`,
  ],
  invitation_declined: [
    "members",
    (e, name) =>
      `${name.member(e.member)} declined to join ${name.talkgroup(e.talkgroup)}`,
  ],
  member_admitted: [
    "members",
    (e, name) =>
      `${name.member(e.member)} was let in to ${name.talkgroup(e.talkgroup)}`,
  ],
  right_delegated: [
    "members",
    (e, name) =>
      `${name.actor(e)} let ${name.member(e.member)} invite and admit to ${name.talkgroup(e.talkgroup)}`,
  ],
  right_taken_back: [
    "members",
    (e, name) =>
      `${name.member(e.member)} may no longer invite and admit to ${name.talkgroup(e.talkgroup)}`,
  ],
  guest_link_made: [
    "members",
    (e, name) =>
      `${name.member(e.inviter)} made a link to ${name.talkgroup(e.talkgroup)} for ${count(e.uses, "guest")}`,
  ],
  guest_arrived: [
    "members",
    (e, name) => `A guest asked to join ${name.talkgroup(e.talkgroup)}`,
  ],
  guest_admitted: [
    "members",
    (e, name) => `${name.actor(e)} admitted the guest ${name.member(e.member)}`,
  ],
  guest_turned_away: [
    "members",
    (e, name) =>
      e.by
        ? `${name.member(e.by)} refused a guest`
        : "A guest waited too long, and was turned away",
  ],
};
