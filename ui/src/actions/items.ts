// The member menu's items, for one member or a selection.
import {
  ChevronsDown,
  ChevronsUp,
  CircleDot,
  HeartPulse,
  LocateFixed,
  MessageSquare,
  Mic,
  PhoneOff,
  Route,
  Siren,
  TriangleAlert,
  Undo2,
  UserMinus,
} from "lucide";
import type { MemberView } from "../api/generated/api";
import { dispatches } from "../cards/disciplines";
import type { MenuItem } from "../controls/menu";
import { idSet } from "../live/by-id";
import type { Desk } from "../shell/desk.svelte";
import { around, union } from "../zones/shape";
import { HIGHEST_RANK } from "./actions.svelte";

const MOST_TRAILS = 20;

const idsOf = (members: MemberView[]) => members.map(({ id }) => id);

function mapItems(
  { picture, steering, actions, trails, zoning }: Desk,
  members: MemberView[],
): MenuItem[] {
  const ids = idsOf(members);
  const [only] = members.length === 1 ? members : [];
  const trailed = ids.every((id) => id in trails.shown);
  const tooMany = !trailed && ids.length > MOST_TRAILS;
  const others = ids.filter((id) => id !== picture.meId);
  return [
    {
      label: "Locate",
      icon: LocateFixed,
      note: "asks for a position now",
      act() {
        const fixes = members.flatMap((member) => picture.fixOf(member) ?? []);
        steering.reveal(union(fixes.map(({ lat, lon }) => around(lat, lon))));
        steering.highlight(ids);
        if (others.length > 0) void actions.askPositions({ members: others });
      },
    },
    {
      label: `${trailed ? "Hide" : "Show"} the trail${only ? "" : "s"}`,
      icon: Route,
      note: tooMany ? `${MOST_TRAILS} at most` : undefined,
      disabled: tooMany,
      act: () =>
        trailed ? trails.hide(ids) : ids.map((id) => trails.show(id)),
    },
    ...(only?.position
      ? [
          {
            label: "Zone that moves with them",
            icon: CircleDot,
            act: () => zoning.createAround(only),
          },
        ]
      : []),
  ];
}

function callItems(desk: Desk, members: MemberView[]): MenuItem[] {
  const { picture, selection, actions } = desk;
  const others = idsOf(members.filter(({ sensor }) => !sensor)).filter(
    (id) => id !== picture.meId,
  );
  if (others.length === 0) return [];
  const onAir = idSet(
    [...picture.transmissions.values()].flatMap((call) => [
      call.member,
      ...call.audience,
      ...call.waiting,
    ]),
  );
  const inCall = others.filter((id) => onAir.has(id));
  return [
    {
      label: "Call",
      icon: Mic,
      note: "then talk with Space",
      act: () => selection.pick(others),
    },
    {
      label: "Send a message",
      icon: MessageSquare,
      act: () => desk.writeTo({ members: others }),
    },
    {
      label: "Send a warning…",
      icon: TriangleAlert,
      act: () => desk.warn(others),
    },
    {
      label: "Welfare check…",
      icon: HeartPulse,
      act: () => desk.checkOn(others),
    },
    {
      label: "Drop from the call",
      icon: PhoneOff,
      note: inCall.length > 0 ? undefined : "not in one",
      disabled: inCall.length === 0,
      act: () => actions.drop(inCall),
    },
  ];
}

function rankItems({ actions }: Desk, members: MemberView[]): MenuItem[] {
  const ranked = members.filter(
    ({ role, sensor }) => !dispatches(role) && !sensor,
  );
  const [first, second] = ranked;
  if (!first) return [];
  return ([1, -1] as const).map((step) => {
    const movable = ranked.filter(
      ({ floor_rank }) => (floor_rank ?? 0) !== (step > 0 ? HIGHEST_RANK : 0),
    );
    return {
      label: `${step > 0 ? "Raise" : "Lower"} the floor rank`,
      icon: step > 0 ? ChevronsUp : ChevronsDown,
      note: second ? undefined : `now ${first.floor_rank ?? 0}`,
      disabled: movable.length === 0,
      act: () => actions.stepRank(movable, step),
    };
  });
}

function distressItems(
  { picture, actions }: Desk,
  members: MemberView[],
): MenuItem[] {
  const [only] = members.length === 1 ? members : [];
  if (!only || only.sensor || picture.distressed.has(only.id)) return [];
  return [
    {
      label: only.id === picture.meId ? "I am in distress…" : "Heard a mayday…",
      icon: Siren,
      note: "raises distress",
      act: () => (actions.raisingFor = only.id),
    },
  ];
}

export function itemsFor(desk: Desk, members: MemberView[]): MenuItem[] {
  const { picture, actions } = desk;
  const overridden = members.filter((member) => member.override);
  const handBack = {
    label: "Hand back to the zones",
    icon: Undo2,
    act: () => actions.handBack(overridden),
  };
  const removals = [...picture.talkgroups.values()].flatMap((talkgroup) => {
    const listed = idSet(talkgroup.members);
    const within = members.filter(({ id }) => listed.has(id));
    const act = () => actions.removeFrom(talkgroup, within);
    return within.length > 0
      ? [{ label: `Remove from ${talkgroup.name}`, icon: UserMinus, act }]
      : [];
  });
  return [
    ...mapItems(desk, members),
    ...callItems(desk, members),
    ...rankItems(desk, members),
    ...(overridden.length > 0 ? [handBack] : []),
    ...removals,
    ...distressItems(desk, members),
  ];
}
