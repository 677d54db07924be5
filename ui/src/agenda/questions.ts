// What waits for a yes or a no from this member, at a console or on a phone.
import type { Hub } from "../api/hub";
import { fieldText } from "../cards/fields";
import { fieldsInWords } from "../disclosure/wording";
import type { Picture } from "../live/picture.svelte";

export interface Question {
  id: string;
  title: string;
  lines: string[];
  yes: string;
  no: string;
  answer(yes: boolean): Promise<unknown>;
}

export function invitationsOf({ agenda }: Picture, hub: Hub): Question[] {
  return agenda.invitations.map(({ talkgroup, name, by }) => ({
    id: `invitation ${talkgroup}`,
    title: `You are invited to ${name}`,
    lines: [by ? `By ${by}` : "You are near its area"],
    yes: "Join",
    no: "Decline",
    answer: (yes) => hub.doors.answerInvitation(talkgroup, yes),
  }));
}

export function requestsOf(picture: Picture, hub: Hub): Question[] {
  return picture.agenda.requests
    .filter(
      ({ state, mine_to_answer }) => mine_to_answer && state === "waiting",
    )
    .map(({ id, viewer_callsign, member, member_callsign, fields }) => ({
      id: `request ${id}`,
      title: `${viewer_callsign} asks to see ${member === picture.meId ? "your card" : `the card of ${member_callsign}`}`,
      lines: [fieldsInWords(fields, picture.ownFields, Infinity)],
      yes: "Allow",
      no: "Refuse",
      answer: (yes) => hub.cards.answerRequest(id, yes),
    }));
}

export function guestsOf({ agenda }: Picture, hub: Hub): Question[] {
  return agenda.guests.map(({ id, talkgroup_name, card }) => ({
    id: `guest ${id}`,
    title: `${fieldText(card, "name")} asks to join ${talkgroup_name}`,
    lines: [
      [
        "Unverified guest",
        ...Object.keys(card)
          .filter((field) => field !== "name")
          .map((field) => fieldText(card, field)),
      ].join(" · "),
    ],
    yes: "Admit",
    no: "Refuse",
    answer: (yes) => hub.doors.answerGuest(id, yes),
  }));
}

export function questionsOf(picture: Picture, hub: Hub): Question[] {
  return [invitationsOf, requestsOf, guestsOf].flatMap((some) =>
    some(picture, hub),
  );
}
