// Instant recall: the latest transmissions, the one that is loaded, and those missed while offline.
import type {
  Recording,
  ReplayPosition,
  TalkgroupId,
} from "../api/generated/api";
import type { Hub } from "../api/hub";
import { Problem } from "../api/problem";
import type { Backend } from "../backend/backend";
import { byId } from "../live/by-id";
import type { Picture } from "../live/picture.svelte";

type Player = Pick<Backend, "replay" | "stopReplay">;

const PAGE = 50;

const newestFirst = (a: Recording, b: Recording) =>
  Date.parse(b.start) - Date.parse(a.start);

export class Recall {
  listed = $state(false);
  talkgroup = $state<TalkgroupId | null>(null);
  /** Newest first; null until the hub has answered. */
  recent = $state.raw<Recording[] | null>(null);
  hasOlder = $state(false);
  /** Oldest first. */
  missed = $state.raw<Recording[]>([]);
  current = $state.raw<Recording | null>(null);
  positionMs = $state(0);
  playing = $state(false);
  problem = $state<string | null>(null);
  readonly #player: Player;
  readonly #hub: Hub;
  readonly #picture: Picture;
  #limit = PAGE;
  #readings = 0;
  /** Whether the Backend has begun the current one. Until then, an end that it reports is the last one's. */
  #begun = false;
  #inSeries = false;

  constructor(player: Player, hub: Hub, picture: Picture) {
    this.#player = player;
    this.#hub = hub;
    this.#picture = picture;
  }

  get earlier(): Recording | undefined {
    const { current } = this;
    return this.#audible.find(
      (call) => !current || newestFirst(call, current) > 0,
    );
  }

  get later(): Recording | undefined {
    const { current } = this;
    return this.#audible.findLast(
      (call) => current && newestFirst(call, current) < 0,
    );
  }

  get #audible(): Recording[] {
    return (this.recent ?? []).filter(({ audible }) => audible);
  }

  async refresh(): Promise<void> {
    const reading = ++this.#readings;
    try {
      const page = await this.#hub.recordings(this.#limit, this.talkgroup);
      if (reading !== this.#readings) return;
      this.recent = page.items;
      this.hasOlder = page.next !== null;
    } catch (error) {
      this.problem = Problem.of(error).message;
    }
  }

  filter(talkgroup: TalkgroupId | null): Promise<void> {
    this.talkgroup = talkgroup;
    this.#limit = PAGE;
    return this.refresh();
  }

  showOlder(): Promise<void> {
    this.#limit += PAGE;
    return this.refresh();
  }

  /** The last thing that somebody else said, on any talkgroup or none. */
  async playLast(): Promise<void> {
    try {
      // Asked afresh: the list may be filtered, or a moment old.
      const { items } = await this.#hub.recordings(PAGE, null);
      const last = items.find(
        ({ audible, member, tone, ended }) =>
          audible && ended && !tone && member !== this.#picture.meId,
      );
      if (last) await this.play(last);
      else this.problem = "Nobody has called lately.";
    } catch (error) {
      this.problem = Problem.of(error).message;
    }
  }

  miss(calls: Recording[]): void {
    const all = byId([...this.missed, ...calls]).values();
    this.missed = [...all].sort(newestFirst).reverse();
  }

  /** Plays them one after another, oldest first. */
  async playMissed(): Promise<void> {
    const [first] = this.missed;
    if (first) await this.#start(first, 0, true);
  }

  play(call: Recording, fromMs = 0): Promise<void> {
    return this.#start(call, fromMs, this.#inSeries && call === this.current);
  }

  pause(): void {
    this.playing = false;
    this.#player.stopReplay();
  }

  close(): void {
    this.pause();
    this.current = this.problem = this.talkgroup = this.recent = null;
    this.#limit = PAGE;
    this.listed = false;
  }

  progressed(position: ReplayPosition | null): void {
    if (!this.playing) return;
    if (position && position.transmission === this.current?.id) {
      this.#begun = true;
      this.positionMs = position.position_ms;
    } else if (!position && this.#begun) {
      this.playing = false;
      this.positionMs = 0;
      if (this.#inSeries) void this.playMissed();
    }
  }

  async #start(call: Recording, fromMs: number, inSeries: boolean) {
    this.current = call;
    this.positionMs = fromMs;
    this.playing = true;
    this.problem = null;
    this.#begun = false;
    this.#inSeries = inSeries;
    try {
      await this.#player.replay(call.id, Math.round(fromMs));
      this.missed = this.missed.filter(({ id }) => id !== call.id);
    } catch (error) {
      if (this.current !== call) return;
      this.pause();
      this.problem = Problem.of(error).message;
    }
  }
}
