// The selectors that are wanted most, each a single choice away.
import type { MemberId, Selector } from "../api/generated/api";
import type { Picture } from "../live/picture.svelte";
import { listed } from "../shell/wording";

export const EVERYONE: Selector = { all: [] };

export interface Audience {
  value: string;
  label: string;
  who: Selector;
}

export function selectedOrEveryone(selected: ReadonlySet<MemberId>): Selector {
  return selected.size > 0 ? { members: [...selected] } : EVERYONE;
}

export function audiences(
  picture: Picture,
  selected: MemberId[],
  hasSubject: boolean,
): Audience[] {
  const names = listed(selected.map((id) => picture.callsignOf(id)));
  const picked: Audience = {
    value: "selected",
    label: `Selected: ${names}`,
    who: { members: selected },
  };
  const nearby: Audience = {
    value: "nearby",
    label: "Everyone within 200 m of them",
    who: { within_m: 200, of: "subject" },
  };
  return [
    ...(selected.length > 0 ? [picked] : []),
    ...(hasSubject ? [nearby] : []),
    { value: "everyone", label: "Everyone", who: EVERYONE },
    ...[...picture.zones.values()].map(({ id, name }) => ({
      value: id,
      label: `Zone: ${name}`,
      who: { in_zone: id },
    })),
    ...[...picture.talkgroups.values()].map(({ id, name }) => ({
      value: id,
      label: `Talkgroup: ${name}`,
      who: { in_talkgroup: id },
    })),
  ];
}
