// What the directory is asked for. It outlasts a visit to a card.
import type { MemberId, Place } from "../api/generated/api";
import { Problem } from "../api/problem";
import type { Picture } from "../live/picture.svelte";
import { wrapped } from "../notation/degrees";

export const ORDERS = {
  callsign: "By callsign",
  me: "Nearest to this console",
  centre: "Nearest to the map's centre",
  member: "Nearest to a member",
};

export interface Wish {
  text: string;
  order: keyof typeof ORDERS;
  /** From whom distances are measured, in the order "member". */
  from: MemberId | null;
  as: MemberId | null;
  ticked: MemberId[];
}

export function wishFor(text = ""): Wish {
  return { text, order: "callsign", from: null, as: null, ticked: [] };
}

export function saysNearest(text: string): boolean {
  return /(^|\s)(nearest|closest)(\s|$)/i.test(text);
}

/** To type "nearest" is to choose an order, unless one by distance has been chosen. */
export function orderOf({ text, order }: Wish, picture: Picture) {
  if (order !== "callsign" || !saysNearest(text)) return order;
  return picture.me && picture.fixOf(picture.me) ? "me" : "centre";
}

/** Throws if there is no place to measure from. */
export function originOf(
  wish: Wish,
  picture: Picture,
  centre: Place,
): Place | null {
  const order = orderOf(wish, picture);
  if (order === "callsign") return null;
  if (order === "centre") return wrapped(centre);
  const member =
    order === "me" ? picture.me : picture.members.get(wish.from ?? "");
  if (!member) return null;
  const fix = picture.fixOf(member);
  if (fix) return { lat: fix.lat, lon: fix.lon };
  throw new Problem(
    order === "me"
      ? "This console has no position. Place it on the map, or measure from the map's centre."
      : `${member.callsign} has no position to measure from.`,
  );
}
