// Patches between talkgroups, as the talkgroups themselves tell of them.
import type { PatchId, Talkgroup } from "../api/generated/api";

export interface NamedPatch {
  id: PatchId;
  label: string;
  talkgroups: Talkgroup[];
}

/** From the id, so that every console says the same: "p1" is P-1. */
export function patchLabel(id: PatchId): string {
  return `P-${id.replace(/\D/g, "")}`;
}

export function patchesOf(talkgroups: Iterable<Talkgroup>): NamedPatch[] {
  const all = [...talkgroups];
  const ids = new Set(all.flatMap(({ patch }) => patch ?? []));
  return [...ids].map((id) => ({
    id,
    label: patchLabel(id),
    talkgroups: all.filter(({ patch }) => patch === id),
  }));
}
