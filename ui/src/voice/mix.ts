// How loud a call is, and which speaker it comes out of.
import type { TalkgroupId, Transmission } from "../api/generated/api";

type Call = Pick<Transmission, "talkgroups" | "all_call" | "tone">;

/** Private calls, all-calls and the evacuation signal cannot be turned down or sent aside. */
function insists({ talkgroups, all_call, tone }: Call): boolean {
  return talkgroups.length === 0 || all_call || tone === "evacuation";
}

export class Mix {
  selected: TalkgroupId[] = [];
  readonly volumes = new Map<TalkgroupId, number>();

  gainOf(call: Call): number {
    if (insists(call)) return 1;
    return Math.max(...call.talkgroups.map((id) => this.volumes.get(id) ?? 1));
  }

  isMonitored(call: Call): boolean {
    return (
      !insists(call) &&
      !call.talkgroups.some((id) => this.selected.includes(id))
    );
  }
}
