// The browser's live stream: a WebSocket that keeps coming back until it is closed or its token is refused.
import type {
  Problem,
  Signal,
  TransmissionId,
  Update,
} from "../api/generated/api";
import { Alarms } from "./alarms";

export interface StreamListener {
  opened(): void;
  update(update: Update): void;
  voice(frame: ArrayBuffer): void;
  /** With the hub's reason, if it is shutting this device out for now. */
  lost(why: string | null): void;
  refused(wiped: boolean): void;
}

const FIRST_RETRY_MS = 250;
const SLOWEST_RETRY_MS = 2000;
const PROBE_MS = 3000;
/** Three missed heartbeats. A link that dies quietly would otherwise look live for minutes. */
const SILENCE_MS = 15_000;
/** A talker gets heartbeats faster, so as not to go on speaking to nobody. */
const SILENCE_ON_AIR_MS = 3000;

export class Stream {
  #token: string;
  readonly #listener: StreamListener;
  readonly #alarms = new Alarms(
    () => this.#open("alarms"),
    (update) => this.#listener.update(update),
  );
  #socket: WebSocket | null = null;
  #closed = false;
  #shutOut: string | null = null;
  #onAir: TransmissionId | null = null;
  #retryMs = FIRST_RETRY_MS;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(token: string, listener: StreamListener) {
    this.#token = token;
    this.#listener = listener;
    this.#connect();
  }

  send(message: Signal | Uint8Array<ArrayBuffer>): void {
    if (this.#socket?.readyState !== WebSocket.OPEN) return;
    this.#socket.send(
      message instanceof Uint8Array ? message : JSON.stringify(message),
    );
  }

  /** For when the network has changed or the page has slept: the socket may be dead and not know it. */
  reconnect(): void {
    if (this.#socket) void this.#recover();
  }

  useToken(token: string): void {
    this.#token = token;
    this.reconnect();
  }

  close(): void {
    this.#closed = true;
    this.#hangUp();
  }

  #open(route: string): WebSocket {
    const url = `${location.origin.replace(/^http/, "ws")}/api/v1/${route}`;
    return new WebSocket(url, ["cordon", `bearer.${this.#token}`]);
  }

  #connect(): void {
    const socket = this.#open("stream");
    socket.binaryType = "arraybuffer";
    socket.onopen = () => this.#listener.opened();
    socket.onmessage = ({ data }) => this.#receive(data);
    socket.onclose = () => void this.#recover();
    this.#socket = socket;
    this.#awaitSignOfLife();
  }

  #hangUp(): void {
    clearTimeout(this.#timer);
    this.#alarms.close();
    const socket = this.#socket;
    this.#socket = null;
    this.#onAir = null;
    if (!socket) return;
    socket.onopen = socket.onmessage = socket.onclose = null;
    socket.close();
  }

  #awaitSignOfLife(): void {
    clearTimeout(this.#timer);
    const patienceMs = this.#onAir ? SILENCE_ON_AIR_MS : SILENCE_MS;
    this.#timer = setTimeout(() => void this.#recover(), patienceMs);
  }

  #receive(data: string | ArrayBuffer): void {
    this.#retryMs = FIRST_RETRY_MS;
    this.#shutOut = null;
    if (typeof data === "string") this.#follow(JSON.parse(data));
    else this.#listener.voice(data);
    if (this.#socket) this.#awaitSignOfLife();
  }

  #follow(update: Update): void {
    if (update.type === "floor_granted") this.#onAir = update.transmission;
    if (update.type === "transmission_ended" && update.id === this.#onAir)
      this.#onAir = null;
    this.#alarms.follow(update);
    this.#listener.update(update);
  }

  async #recover(): Promise<void> {
    this.#hangUp();
    this.#listener.lost(this.#shutOut);
    const { status, code, detail = null } = await this.#probe();
    if (this.#closed) return;
    if (status === 401) return this.#listener.refused(code === "device_wiped");
    const shutOut = code === "device_disabled" ? detail : null;
    if (shutOut !== this.#shutOut) this.#listener.lost(shutOut);
    this.#shutOut = shutOut;
    this.#timer = setTimeout(() => this.#connect(), this.#retryMs);
    this.#retryMs = Math.min(SLOWEST_RETRY_MS, this.#retryMs * 2);
  }

  /** A browser never says why a WebSocket failed, so a plain request has to tell a bad token from a dead hub. */
  async #probe(): Promise<Partial<Problem>> {
    const headers = { authorization: `Bearer ${this.#token}` };
    const answer = await fetch("/api/v1/me", {
      headers,
      signal: AbortSignal.timeout(PROBE_MS),
    }).catch(() => null);
    if (!answer || answer.ok) return {};
    const problem = await answer.json().catch(() => null);
    return { ...problem, status: answer.status };
  }
}
