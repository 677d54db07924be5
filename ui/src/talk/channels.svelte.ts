// The talkgroups as this console works them: which are selected, how loud each is, and who spoke last.
import type {
  MemberId,
  TalkgroupId,
  Talkgroup,
  Target,
  Transmission,
  Update,
} from "../api/generated/api";
import type { Call } from "../live/calls";
import type { Picture } from "../live/picture.svelte";
import type { Preferences, Volume } from "../shell/preferences.svelte";

/** A selected talkgroup can be turned down, but never so far that a call on it is missed. */
export const LEAST_SELECTED_GAIN = 0.2;

export class Channels {
  lastHeard = $state<Record<TalkgroupId, { member: MemberId; atMs: number }>>(
    {},
  );
  /** Neither this nor a multi-select outlasts a restart, after which nobody would expect it. */
  allCall = $state(false);
  /** The talkgroups beside the selected one, or null when multi-select is off. */
  #also = $state.raw<TalkgroupId[] | null>(null);
  readonly #picture: Picture;
  readonly #preferences: Preferences;

  constructor(picture: Picture, preferences: Preferences) {
    this.#picture = picture;
    this.#preferences = preferences;
  }

  get selected(): Talkgroup | null {
    const { talkgroups } = this.#picture;
    return (
      talkgroups.get(this.#preferences.kept.talkgroup ?? "") ??
      talkgroups.values().next().value ??
      null
    );
  }

  get multiSelecting(): boolean {
    return this.#also !== null;
  }

  /** The selected talkgroup, and after it the rest of a multi-select. */
  get selectedIds(): TalkgroupId[] {
    const first = this.selected?.id;
    const rest = (this.#also ?? []).filter(
      (id) => id !== first && this.#picture.talkgroups.has(id),
    );
    return first ? [first, ...rest] : [];
  }

  get target(): Target | null {
    if (this.allCall) return { everyone: {} };
    const talkgroups = this.selectedIds;
    const [first, second] = talkgroups;
    if (second) return { talkgroups };
    return first ? { talkgroup: first } : null;
  }

  /** Selects it alone. */
  select(id: TalkgroupId): void {
    this.#preferences.kept.talkgroup = id;
    this.setMultiSelect(false);
  }

  setMultiSelect(on: boolean): void {
    this.#also = on ? [] : null;
    this.allCall = false;
  }

  /** Adds it to the multi-select, or takes it out. The last one stays. */
  toggle(id: TalkgroupId): void {
    const ids = this.selectedIds;
    const [first = id, ...rest] = ids.includes(id)
      ? ids.filter((other) => other !== id)
      : [...ids, id];
    this.select(first);
    this.#also = rest;
  }

  volumeOf(id: TalkgroupId): Volume {
    return this.#preferences.kept.volumes[id] ?? { gain: 1, muted: false };
  }

  setVolume(id: TalkgroupId, volume: Volume): void {
    this.#preferences.kept.volumes[id] = volume;
  }

  /** How loud it really is. A mute waits while the talkgroup is selected. */
  gainOf(id: TalkgroupId): number {
    const { gain, muted } = this.volumeOf(id);
    if (this.selectedIds.includes(id))
      return Math.max(gain, LEAST_SELECTED_GAIN);
    return muted ? 0 : gain;
  }

  runningOn(id: TalkgroupId): Transmission | undefined {
    return [...this.#picture.transmissions.values()].find(({ talkgroups }) =>
      talkgroups.includes(id),
    );
  }

  /** Must see the update before the picture does, while the ended transmission is still in it. */
  follow(update: Update): void {
    if (update.type !== "transmission_ended") return;
    const ended = this.#picture.transmissions.get(update.id);
    if (ended) this.noteEnd(ended, this.#picture.nowMs);
  }

  noteEnd({ member, talkgroups, tone, clip }: Call, atMs: number): void {
    if (tone || clip) return;
    for (const id of talkgroups) {
      if (atMs >= (this.lastHeard[id]?.atMs ?? 0))
        this.lastHeard[id] = { member, atMs };
    }
  }
}
