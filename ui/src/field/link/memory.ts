// Enough of the last picture for the page to open with no hub: who this is, whom they can reach, and what holds.
import type { Policy, Update } from "../../api/generated/api";
import { dispatches } from "../../cards/disciplines";
import { NO_AGENDA, type Picture } from "../../live/picture.svelte";
import { isObject, Keepsake } from "./keepsake";

type Snapshot = Extract<Update, { type: "snapshot" }>;

interface Remembered {
  snapshot: Snapshot;
  policy: Policy;
  hubAheadMs: number;
}

/** An imported boundary could fill the browser's storage, and leave no room for the queues. */
const MOST_ZONE_CHARACTERS = 200_000;

const remembered = new Keepsake<Remembered>("picture", isObject);

/** Most updates are moves and calls, which are not kept. */
export function isMemorable(update: Update): boolean {
  if (update.type !== "changes")
    return ["snapshot", "policy", "alerts", "agenda"].includes(update.type);
  const { members, zones, talkgroups, removed_zones, settings } = update;
  return (
    settings !== null ||
    [members, zones, talkgroups, removed_zones].some(({ length }) => length > 0)
  );
}

/** Others' positions, alerts and checks are left out: after a while they would mislead. */
export function remember(last: Snapshot, picture: Picture, policy: Policy) {
  const { me, settings, agenda, nowMs } = picture;
  if (!me) return;
  const zones = [...picture.zones.values()];
  const dispatchers = picture.roster
    .filter(({ id, role }) => id !== me.id && dispatches(role))
    .map((member) => ({ ...member, position: null }));
  const snapshot: Snapshot = {
    ...last,
    settings: { ...last.settings, ...settings },
    recording: true,
    members: [me, ...dispatchers],
    zones: JSON.stringify(zones).length < MOST_ZONE_CHARACTERS ? zones : [],
    talkgroups: [...picture.talkgroups.values()],
    alerts: [...picture.alerts.values()].filter((a) => a.member === me.id),
    transmissions: [],
    checks: [],
    markers: [],
    agenda: {
      ...NO_AGENDA,
      incidents: agenda.incidents,
      check_ins: agenda.check_ins,
    },
  };
  remembered.write({
    snapshot,
    policy: { ...policy, remote: undefined },
    hubAheadMs: nowMs - Date.now(),
  });
}

/** Fills the picture, and gives what it was filled from. */
export function restore(picture: Picture): Remembered | null {
  const kept = remembered.read();
  if (!kept?.policy?.grounds) return null;
  try {
    const time = new Date(Date.now() + kept.hubAheadMs).toISOString();
    picture.apply({ ...kept.snapshot, time });
    return kept;
  } catch (error) {
    console.warn("The last picture could not be read", error);
    picture.meId = null;
    return null;
  }
}
