// The talkgroups as this console works them: which is selected, how loud each is, and who spoke last.
import type {
  MemberId,
  TalkgroupId,
  Talkgroup,
  Transmission,
  Update,
} from "../api/generated/api";
import type { Picture } from "../live/picture.svelte";
import type { Preferences, Volume } from "../shell/preferences.svelte";

export class Channels {
  lastHeard = $state<Record<TalkgroupId, { member: MemberId; atMs: number }>>(
    {},
  );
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

  select(id: TalkgroupId): void {
    this.#preferences.kept.talkgroup = id;
  }

  volumeOf(id: TalkgroupId): Volume {
    return this.#preferences.kept.volumes[id] ?? { gain: 1, muted: false };
  }

  setVolume(id: TalkgroupId, volume: Volume): void {
    this.#preferences.kept.volumes[id] = volume;
  }

  runningOn(id: TalkgroupId): Transmission | undefined {
    return [...this.#picture.transmissions.values()].find(
      ({ to }) => "talkgroup" in to && to.talkgroup === id,
    );
  }

  /** Must see the update before the picture does, while the ended transmission is still in it. */
  follow(update: Update): void {
    if (update.type !== "transmission_ended") return;
    const ended = this.#picture.transmissions.get(update.id);
    if (ended && "talkgroup" in ended.to) {
      this.lastHeard[ended.to.talkgroup] = {
        member: ended.member,
        atMs: this.#picture.nowMs,
      };
    }
  }
}
