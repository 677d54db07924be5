// Changes to a zone's rules that have not been pushed. Only differences are kept, so another dispatcher's push shows through.
import type {
  Capability,
  MemberView,
  Preset,
  Zone,
} from "../api/generated/api";
import { ALL_CAPABILITIES } from "./capabilities";

export type Rules = Pick<Zone, "capabilities" | "priority" | "floor_rank">;

/** Allow, deny, or null to leave alone. */
export type Setting = boolean | null;

export interface Draft {
  capabilities: Partial<Record<Capability, Setting>>;
  priority?: number;
  floor_rank?: number | null;
}

export function withDraft(pushed: Rules, draft?: Draft): Rules {
  const settings = { ...pushed.capabilities, ...draft?.capabilities };
  const capabilities: Rules["capabilities"] = {};
  for (const name of ALL_CAPABILITIES) {
    const setting = settings[name];
    if (typeof setting === "boolean") capabilities[name] = setting;
  }
  const { priority = pushed.priority, floor_rank = pushed.floor_rank } =
    draft ?? {};
  return { capabilities, priority, floor_rank };
}

/** What must change to get from the pushed rules to the wanted ones; null when nothing must. */
export function draftOf(pushed: Rules, wanted: Rules): Draft | null {
  const draft: Draft = { capabilities: {} };
  for (const name of ALL_CAPABILITIES) {
    const setting = wanted.capabilities[name] ?? null;
    if (setting !== (pushed.capabilities[name] ?? null))
      draft.capabilities[name] = setting;
  }
  if (wanted.priority !== pushed.priority) draft.priority = wanted.priority;
  if (wanted.floor_rank !== pushed.floor_rank)
    draft.floor_rank = wanted.floor_rank;
  return changeCount(draft) > 0 ? draft : null;
}

export function changeCount(draft: Draft): number {
  return (
    Object.keys(draft.capabilities).length +
    [draft.priority, draft.floor_rank].filter((set) => set !== undefined).length
  );
}

export function presetOf(rules: Rules, presets: Preset[]): Preset | undefined {
  return presets.find(
    ({ capabilities }) => !draftOf(rules, { ...rules, capabilities }),
  );
}

export type Acknowledgement = "acknowledged" | "pending" | "offline";

export function acknowledgementOf(member: MemberView): Acknowledgement {
  if (member.acknowledged_revision === member.revision) return "acknowledged";
  return member.connected ? "pending" : "offline";
}
