// A dispatcher's second WebSocket, on which a new alert overtakes whatever fills the first.
import type { Alert, Update } from "../api/generated/api";
import { dispatches } from "../cards/disciplines";

const RETRY_MS = 5000;

/** It lasts as long as one connection of the stream. */
export class Alarms {
  readonly #open: () => WebSocket;
  readonly #tell: (update: Update) => void;
  readonly #told = new Set<string>();
  #socket: WebSocket | null = null;
  #retry: ReturnType<typeof setTimeout> | undefined;

  constructor(open: () => WebSocket, tell: (update: Update) => void) {
    this.#open = open;
    this.#tell = tell;
  }

  /** To be shown each update of the stream. */
  follow(update: Update): void {
    if ("alerts" in update) this.#note(update.alerts);
    if (update.type !== "snapshot" || this.#socket) return;
    const me = update.members.find(({ id }) => id === update.me);
    if (me && dispatches(me.role)) this.#listen();
  }

  close(): void {
    clearTimeout(this.#retry);
    this.#told.clear();
    if (!this.#socket) return;
    this.#socket.onmessage = this.#socket.onclose = null;
    this.#socket.close();
    this.#socket = null;
  }

  #listen(): void {
    this.#socket = this.#open();
    this.#socket.onmessage = ({ data }) => this.#passOn(JSON.parse(data));
    this.#socket.onclose = () =>
      (this.#retry = setTimeout(() => this.#listen(), RETRY_MS));
  }

  /** Only what the stream has not told yet, for there it may be acknowledged or cleared by now. */
  #passOn(update: Update): void {
    if (update.type !== "alerts") return;
    const alerts = update.alerts.filter(({ id }) => !this.#told.has(id));
    this.#note(alerts);
    if (alerts.length > 0) this.#tell({ type: "alerts", alerts });
  }

  #note(alerts: Alert[]): void {
    for (const { id } of alerts) this.#told.add(id);
  }
}
