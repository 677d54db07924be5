// A responder's device, which uses only the public API and stream.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { WebSocket } from "ws";
import type {
  AddedMember,
  Alert,
  EndReason,
  Mark,
  Message,
  Policy,
  Recipient,
  Signal,
  Target,
  Transmission,
  Update,
} from "../../src/api/generated/api";
import { CORDON, type Hub } from "./hub";
import type { Place } from "./places";
import { toneWav } from "./sound";

export class Device {
  readonly id: string;
  readonly token: string;
  /** The last policy that was pushed to it. */
  policy: Policy | null = null;
  obedient = true;
  readonly updates: Update[] = [];
  readonly voice: Buffer[] = [];
  readonly #hub: Hub;
  #socket: WebSocket | null = null;

  constructor(hub: Hub, { id, token }: AddedMember) {
    this.#hub = hub;
    this.id = id;
    this.token = token;
  }

  /** As a badge names the hub. */
  get hubId(): string {
    return this.updates.find((update) => update.type === "snapshot")?.hub ?? "";
  }

  async connect(): Promise<void> {
    const url = `${this.#hub.url.replace("http", "ws")}/api/v1/stream`;
    const socket = new WebSocket(url, ["cordon", `bearer.${this.token}`]);
    this.#socket = socket;
    socket.on("message", (data: Buffer, binary) => {
      if (binary) this.voice.push(data);
      else this.#follow(JSON.parse(data.toString()));
    });
    await once(socket, "message");
    // Tests kill the hub under it.
    socket.on("error", () => socket.terminate());
  }

  disconnect(): void {
    this.#socket?.terminate();
  }

  async walkTo(place: Place): Promise<void> {
    await this.#hub.call("POST", "/positions", [place], this.token);
  }

  mayday(): Promise<Alert> {
    return this.#hub.call("POST", "/distress", {}, this.token);
  }

  async measure(sensor: string, ...values: number[]): Promise<void> {
    for (const value of values)
      await this.#hub.call("POST", "/readings", { sensor, value }, this.token);
  }

  acknowledge(): void {
    if (this.policy)
      this.send({ type: "acknowledge", revision: this.policy.revision });
  }

  /** Takes the floor and keeps it, saying nothing. */
  press(to: Target): void {
    this.send({ type: "press", request: 1, to });
  }

  /** Waits in line for the floor, and then keeps it. */
  queue(to: Target): void {
    this.send({ type: "queue", request: 1, to });
  }

  write(to: Recipient, text: string): Promise<Message> {
    return this.#hub.call("POST", "/messages", { to, text }, this.token);
  }

  attach(member: string, filename: string, file: Buffer): Promise<Message> {
    const path = `/attachments?filename=${filename}&members=${member}`;
    return this.#hub.call("POST", path, file, this.token);
  }

  async mark(mark: Mark): Promise<void> {
    const messages = this.messages.map(({ id }) => id);
    await this.#hub.call("POST", "/me/marks", { messages, mark }, this.token);
  }

  get messages(): Message[] {
    const all = this.updates.flatMap((update) =>
      update.type === "messages" ? update.messages : [],
    );
    return [...new Map(all.map((message) => [message.id, message])).values()];
  }

  get calls(): Transmission[] {
    return this.updates.filter((update) => update.type === "transmission");
  }

  /** Why each transmission that it knew of ended. */
  get endings(): EndReason[] {
    return this.updates.flatMap((update) =>
      update.type === "transmission_ended" ? update.reason : [],
    );
  }

  send(signal: Signal): void {
    this.#socket?.send(JSON.stringify(signal));
  }

  heardOf(type: Update["type"]): number {
    return this.updates.filter((update) => update.type === type).length;
  }

  /** Transmits a tone in real time, through `cordon radio talk`. */
  async sing(talkgroup: string, pitchHz: number, seconds = 1.5): Promise<void> {
    const file = join(this.#hub.folder, "tone.wav");
    writeFileSync(file, toneWav(pitchHz, seconds));
    const env = {
      ...process.env,
      CORDON_URL: this.#hub.url,
      CORDON_TOKEN: this.token,
    };
    await promisify(execFile)(
      CORDON,
      ["radio", "talk", "--talkgroup", talkgroup, file],
      { env },
    );
  }

  #follow(update: Update): void {
    this.updates.push(update);
    if (update.type !== "policy") return;
    this.policy = update;
    if (this.obedient) this.acknowledge();
  }
}
