// The calls that want the dispatcher's attention, and turning the talk key to one of them.
import type {
  MemberId,
  TalkgroupId,
  Transmission,
  Update,
} from "../api/generated/api";
import { idSet } from "../live/by-id";
import { calledBy, isAnnouncement, type Call } from "../live/calls";
import type { Picture } from "../live/picture.svelte";
import type { Selection } from "../roster/selection.svelte";
import type { Channels } from "./channels.svelte";

/** Where the talk key would have to point to answer a call. */
type Line = { talkgroup: TalkgroupId } | { members: MemberId[] };

export class Switchboard {
  /** Those who called privately and have not been answered or dismissed, latest first. */
  callers = $state.raw<MemberId[]>([]);
  readonly #picture: Picture;
  readonly #selection: Selection;
  readonly #channels: Channels;

  constructor(picture: Picture, selection: Selection, channels: Channels) {
    this.#picture = picture;
    this.#selection = selection;
    this.#channels = channels;
  }

  /** What others have on the air, oldest first. */
  get running(): Transmission[] {
    const { transmissions, meId } = this.#picture;
    return [...transmissions.values()].filter(
      ({ member, clip }) => member !== meId || clip,
    );
  }

  /** Must see the update before the picture does, to tell a new call from a change to one. */
  follow(update: Update): void {
    if (update.type !== "transmission") return;
    if (!this.#picture.transmissions.has(update.id)) this.note(update);
  }

  /** A call that has just begun, or was missed. */
  note(call: Call): void {
    const { meId } = this.#picture;
    if (!meId || call.tone || call.clip || call.remote) return;
    if (call.member === meId) this.dismiss(calledBy(call));
    else if (calledBy(call).includes(meId))
      this.callers = [...idSet([call.member, ...this.callers])];
  }

  dismiss(callers: MemberId[]): void {
    this.callers = this.callers.filter((caller) => !callers.includes(caller));
  }

  /** A click on a talkgroup: selects it, or with `adding` or in a multi-select, adds or drops it. */
  choose(talkgroup: TalkgroupId, adding = false): void {
    this.#selection.clear();
    if (adding || this.#channels.multiSelecting)
      this.#channels.toggle(talkgroup);
    else this.#channels.select(talkgroup);
  }

  isOn(call: Transmission): boolean {
    return this.#isOn(this.#lineOf(call));
  }

  switchTo(call: Transmission): void {
    this.#take(this.#lineOf(call));
  }

  /** Goes round the running calls, and then the callers who still wait for an answer. */
  next(): void {
    const talking = this.running
      .filter((call) => calledBy(call).length > 0 && !isAnnouncement(call))
      .map(({ member }) => member);
    const lines = [
      ...this.running
        .filter((call) => !isAnnouncement(call))
        .map((call) => this.#lineOf(call)),
      ...this.callers
        .filter((id) => !talking.includes(id) && this.#picture.members.has(id))
        .map((id) => ({ members: [id] })),
    ];
    const present = lines.findLastIndex((line) => this.#isOn(line));
    const line = lines[(present + 1) % lines.length];
    if (line) this.#take(line);
  }

  #lineOf(call: Transmission): Line {
    if ("talkgroup" in call.to && !call.all_call) return call.to;
    const parties = call.clip
      ? calledBy(call)
      : [call.member, ...calledBy(call)];
    return { members: parties.filter((id) => id !== this.#picture.meId) };
  }

  #isOn(line: Line): boolean {
    const { ids } = this.#selection;
    if ("members" in line)
      return (
        ids.size === line.members.length &&
        line.members.every((id) => ids.has(id))
      );
    const { target } = this.#channels;
    const alone = ids.size === 0 && target && "talkgroup" in target;
    return Boolean(alone && target.talkgroup === line.talkgroup);
  }

  #take(line: Line): void {
    this.#selection.pick("members" in line ? line.members : []);
    if ("talkgroup" in line) this.#channels.select(line.talkgroup);
  }
}
