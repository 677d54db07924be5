// What to ask before a switch cuts off devices that are in use.
import type { JoiningChange } from "../api/generated/api";
import type { Picture } from "../live/picture.svelte";
import { listed } from "../shell/wording";
import { isTracker } from "./apps";
import { liveDevices } from "./contact";

/** Null if the change costs nobody anything. */
export function warningBefore(change: JoiningChange, picture: Picture) {
  const all = change.open === false;
  if (!all && change.plain !== false) return null;
  const users = picture.roster.filter((member) =>
    liveDevices(member, picture.nowMs).some(({ app }) =>
      all ? app !== null : isTracker(app),
    ),
  );
  if (users.length === 0) return null;
  const names = listed(users.map(({ callsign }) => callsign));
  return all
    ? {
        change,
        question: "Disconnect every phone?",
        consequence: `${names} will be cut off: no voice, no positions and no distress. Their devices can come back with no new code when you switch it on again.`,
        verb: "Disconnect phones",
      }
    : {
        change,
        question: "Close the unencrypted port?",
        consequence: `Every tracker that was set up for it stops reporting. Trackers are in use by ${names}.`,
        verb: "Close the port",
      };
}
