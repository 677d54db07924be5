// Works out which calls a browser missed while it had no link. On the desktop, the connector does this.
import type {
  MemberId,
  Recording,
  Timestamp,
  TransmissionId,
  Update,
} from "../api/generated/api";

type Snapshot = Extract<Update, { type: "snapshot" }>;
type Search = (heardBy: MemberId, since: Timestamp) => Promise<Recording[]>;

/** Far more than can end between two heartbeats. */
const MOST_REMEMBERED = 200;

export class MissedCalls {
  readonly #search: Search;
  readonly #offer: (missed: Recording[]) => void;
  #listener = "";
  /** The hub's time of the last thing heard. */
  #heardAt: Timestamp | null = null;
  /** The start of a gap that the hub has not yet answered for. */
  #gapFrom: Timestamp | null = null;
  #fromStart = new Set<TransmissionId>();
  #whole: TransmissionId[] = [];

  constructor(search: Search, offer: (missed: Recording[]) => void) {
    this.#search = search;
    this.#offer = offer;
  }

  follow(update: Update): void {
    if (update.type === "snapshot") void this.#catchUp(update);
    if ("time" in update) this.#heardAt = update.time;
    if (update.type === "transmission") this.#fromStart.add(update.id);
    if (
      update.type === "transmission_ended" &&
      this.#fromStart.delete(update.id)
    )
      this.#whole = [...this.#whole.slice(-MOST_REMEMBERED), update.id];
  }

  async #catchUp({ hub, me, time }: Snapshot): Promise<void> {
    const listener = `${hub} ${me}`;
    const since =
      listener === this.#listener ? (this.#gapFrom ?? this.#heardAt) : null;
    this.#listener = listener;
    this.#gapFrom = since;
    this.#fromStart.clear();
    if (!since) return;
    // If the link drops again, the next snapshot asks from the same time.
    const found = await this.#search(me, since).catch(() => null);
    if (!found) return;
    this.#gapFrom = null;
    const missed = found.filter(
      ({ id, member, start, audible }) =>
        audible && member !== me && start <= time && !this.#whole.includes(id),
    );
    if (missed.length > 0) this.#offer(missed);
  }
}
