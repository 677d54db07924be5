// Changes to a zone's rules that have not been pushed. Only differences are kept, so another dispatcher's push shows through.
import type {
  Capability,
  PresetTerms,
  Zone,
  ZoneChange,
} from "../api/generated/api";
import { same } from "../live/same";
import { ALL_CAPABILITIES } from "./capabilities";

/** The rules that are changed whole, and not capability by capability. */
const WHOLE = [
  "priority",
  "floor_rank",
  "exit_margin_m",
  "reporting",
  "disabled_features",
  "who",
  "outside",
] as const;

type Whole = Pick<Zone, (typeof WHOLE)[number]>;

export type Capabilities = Zone["capabilities"];

export type Rules = Whole & { capabilities: Capabilities };

/** Allow, deny, or null to leave alone. */
export type Setting = boolean | null;

export interface Draft extends Partial<Whole> {
  capabilities: Partial<Record<Capability, Setting>>;
}

export function withSettings(
  base: Capabilities,
  changes: Draft["capabilities"] = {},
): Capabilities {
  const settings = { ...base, ...changes };
  const capabilities: Capabilities = {};
  for (const name of ALL_CAPABILITIES) {
    const setting = settings[name];
    if (typeof setting === "boolean") capabilities[name] = setting;
  }
  return capabilities;
}

export function withDraft(pushed: Rules, draft?: Draft): Rules {
  const whole = Object.fromEntries(WHOLE.map((rule) => [rule, pushed[rule]]));
  return {
    ...(whole as Whole),
    ...draft,
    capabilities: withSettings(pushed.capabilities, draft?.capabilities),
  };
}

/** What must change to get from the pushed rules to the wanted ones; null when nothing must. */
export function draftOf(pushed: Rules, wanted: Rules): Draft | null {
  const draft: Draft = { capabilities: {} };
  for (const name of ALL_CAPABILITIES) {
    const setting = wanted.capabilities[name] ?? null;
    if (setting !== (pushed.capabilities[name] ?? null))
      draft.capabilities[name] = setting;
  }
  for (const rule of WHOLE) {
    if (!same(wanted[rule], pushed[rule]))
      Object.assign(draft, { [rule]: wanted[rule] });
  }
  return changeCount(draft) > 0 ? draft : null;
}

export function changeCount({ capabilities, ...whole }: Draft): number {
  return Object.keys(capabilities).length + Object.keys(whole).length;
}

/** The request that pushes a draft. It names nothing else, so it cannot undo what another dispatcher just did. */
export function changeOf(
  pushed: Rules,
  { capabilities, ...whole }: Draft,
): ZoneChange {
  return Object.keys(capabilities).length > 0
    ? {
        ...whole,
        capabilities: withSettings(pushed.capabilities, capabilities),
      }
    : whole;
}

export type PresetRules = Omit<PresetTerms, "name" | "description">;

export function presetRules(from: PresetRules): PresetRules {
  const { capabilities, floor_rank, reporting, disabled_features } = from;
  return { capabilities, floor_rank, reporting, disabled_features };
}

export function fitsPreset(rules: Rules, preset: PresetRules): boolean {
  return same(presetRules(rules), presetRules(preset));
}

/** Calls to dispatch are left as they are, so that someone outside can still report. */
export const LISTEN_ONLY: Capabilities = {
  listen: true,
  call_group: false,
  call_individual: false,
  share_group: false,
  share_individual: false,
};
