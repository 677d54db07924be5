// How loud a call is, and which speaker it comes out of.
import type { TalkgroupId, Transmission } from "../api/generated/api";

type Call = Pick<
  Transmission,
  "talkgroups" | "all_call" | "tone" | "distress" | "clip" | "remote"
>;

const DUCKED = 0.25;

/** A mayday and a recorded warning are heard over all else. */
export function prevails({ distress, clip }: Call): boolean {
  return distress || clip !== null;
}

/** Those, an opened microphone, private calls, all-calls and the evacuation signal cannot be turned down or sent aside. */
function insists(call: Call): boolean {
  const { talkgroups, all_call, tone, remote } = call;
  return (
    prevails(call) ||
    remote ||
    talkgroups.length === 0 ||
    all_call ||
    tone === "evacuation"
  );
}

export class Mix {
  selected: TalkgroupId[] = [];
  readonly volumes = new Map<TalkgroupId, number>();

  /** `ducking` is whether a call that prevails is being heard. */
  gainOf(call: Call, ducking = false): number {
    const spared = prevails(call) || call.remote || call.tone === "evacuation";
    const share = ducking && !spared ? DUCKED : 1;
    if (insists(call)) return share;
    return (
      share *
      Math.max(...call.talkgroups.map((id) => this.volumes.get(id) ?? 1))
    );
  }

  isMonitored(call: Call): boolean {
    return (
      !insists(call) &&
      !call.talkgroups.some((id) => this.selected.includes(id))
    );
  }
}
