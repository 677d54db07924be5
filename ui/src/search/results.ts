// What the console itself knows that answers to the search text, best first.
import {
  FlagTriangleRight,
  IdCard,
  Layers,
  Pentagon,
  Radio,
  type IconNode,
} from "lucide";
import { Problem } from "../api/problem";
import { holderOf } from "../badges/holder";
import type { Badge } from "../badges/link";
import { DISCIPLINES } from "../cards/disciplines";
import { fieldText } from "../cards/fields";
import { boundsOfFigure } from "../markers/figure";
import { emblemOf } from "../markers/symbols";
import { search } from "../roster/search";
import type { Desk } from "../shell/desk.svelte";
import { count } from "../shell/wording";
import { sizeInBrief } from "../zones/appearance";
import { boundsOfZones } from "../zones/shape";
import { commandsOf } from "./commands";
import { matcher, ranker, startMatcher } from "./matching";

export interface Result {
  id: string;
  kind: string;
  icon: IconNode;
  label: string;
  detail?: string;
  /** Whether the list stays open after it. */
  stays?: boolean;
  act(): unknown;
}

const MOST_OF_A_KIND = 6;

export function commandResults(desk: Desk, text: string): Result[] {
  const matches = startMatcher(text);
  return commandsOf(desk)
    .filter(({ label, also = "" }) => matches(`${label} ${also}`))
    .map(({ label, icon, note, act }) => ({
      id: label,
      kind: "Command",
      icon,
      label,
      detail: note,
      act,
    }));
}

export function badgeResult(desk: Desk, badge: Badge): Result {
  const holder = holderOf(badge, desk.picture);
  const row = { id: "badge", kind: "Badge", icon: IdCard };
  if (holder instanceof Problem)
    return {
      ...row,
      label: holder.message,
      act: () => desk.toasts.failed("The badge opens no card", holder),
    };
  return {
    ...row,
    label: holder.callsign,
    detail: fieldText(holder.card, "name"),
    act: () => (desk.dialog = { kind: "card", member: holder.id }),
  };
}

export function localResults(desk: Desk, text: string): Result[] {
  const { picture, selection, steering, zoning, switchboard } = desk;
  const [matches, rankOf] = [matcher(text), ranker(text)];
  const ranked = <Item>(items: Item[], nameOf: (item: Item) => string) =>
    items
      .map((item) => ({ item, rank: rankOf(nameOf(item)) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item);
  const best = <Item extends { name: string }>(
    items: Iterable<Item>,
    also = (item: Item) => item.name,
  ) =>
    ranked(
      [...items].filter((item) => matches(also(item))),
      ({ name }) => name,
    ).slice(0, MOST_OF_A_KIND);

  const members = ranked(
    search(picture.roster, text),
    ({ callsign }) => callsign,
  )
    .slice(0, MOST_OF_A_KIND)
    .map((member) => ({
      id: member.id,
      kind: "Member",
      icon: DISCIPLINES[member.discipline].icon,
      label: member.callsign,
      detail: fieldText(member.card, "name"),
      act() {
        selection.pick([member.id]);
        steering.revealPoint(picture.fixOf(member));
        steering.highlight([member.id]);
      },
    }));
  const zones = best(picture.zones.values()).map((zone) => ({
    id: zone.id,
    kind: "Zone",
    icon: Pentagon,
    label: zone.name,
    detail: sizeInBrief(zone),
    act() {
      zoning.openId = zone.id;
      steering.reveal(boundsOfZones([zone]));
    },
  }));
  const talkgroups = best(picture.talkgroups.values()).map(
    ({ id, name, members }) => ({
      id,
      kind: "Talkgroup",
      icon: Radio,
      label: name,
      detail: count(members.length, "member"),
      act: () => switchboard.choose(id),
    }),
  );
  const markers = best(
    picture.markers.values(),
    (marker) => `${marker.name} ${emblemOf(marker).label}`,
  ).map((marker) => ({
    id: marker.id,
    kind: "Marker",
    icon: emblemOf(marker).icon,
    label: marker.name,
    detail: marker.note,
    act() {
      desk.showMarker(marker.id);
      steering.reveal(boundsOfFigure(marker.figure));
    },
  }));
  const overlays = best(picture.overlays.values()).map((overlay) => ({
    id: overlay.id,
    kind: "Overlay",
    icon: Layers,
    label: overlay.name,
    act: () => desk.visitOverlay(overlay),
  }));
  const incidents = best(desk.incidents.open).map((incident) => ({
    id: incident.id,
    kind: "Incident",
    icon: FlagTriangleRight,
    label: incident.name,
    detail: `Severity ${incident.severity}`,
    act: () => desk.showIncident(incident),
  }));
  return ranked<Result>(
    [
      members,
      zones,
      talkgroups,
      markers,
      overlays,
      incidents,
      commandResults(desk, text),
    ].flat(),
    ({ label }) => label,
  );
}
