// Everyone's latest position. It is kept out of Svelte's sight: a thousand moves a second must not re-render anything.
import type { MemberId, MemberView, Position } from "../api/generated/api";
import { isStale } from "./time";

export interface Fix extends Position {
  ageMs: number;
  stale: boolean;
}

type Watcher = (member: MemberId, position: Position) => void;

export class Positions {
  readonly #latest = new Map<
    MemberId,
    { position: Position; takenMs: number }
  >();
  readonly #watchers = new Set<Watcher>();

  set(member: MemberId, position: Position | null): void {
    if (!position) {
      this.#latest.delete(member);
      return;
    }
    this.#latest.set(member, { position, takenMs: Date.parse(position.time) });
    for (const watcher of this.#watchers) watcher(member, position);
  }

  clear(): void {
    this.#latest.clear();
  }

  fixOf(member: MemberView, nowMs: number): Fix | null {
    const latest = this.#latest.get(member.id);
    if (!latest) return null;
    const ageMs = Math.max(0, nowMs - latest.takenMs);
    return {
      ...latest.position,
      ageMs,
      stale: isStale(ageMs, member.report_interval_s ?? 0),
    };
  }

  /** Returns a way to stop watching. */
  watch(watcher: Watcher): () => void {
    this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  }
}
