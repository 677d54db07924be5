// The GPS receiver that places this console. The choice belongs to the computer, not the hub.
import type { ReceiverSource, ReceiverStatus } from "../api/generated/api";
import { Problem } from "../api/problem";
import type { Backend } from "../backend/backend";
import { recall, store } from "../shell/storage";

const KEY = "receiver";

function isSource(stored: unknown): stored is ReceiverSource {
  const { kind, port, baud, address }: Record<string, unknown> = Object(stored);
  return kind === "serial"
    ? typeof port === "string" && Number.isInteger(baud)
    : kind === "gpsd" && typeof address === "string";
}

export class Receiver {
  source = $state.raw<ReceiverSource | null>(null);
  #status = $state.raw<ReceiverStatus>({ state: "searching" });
  readonly #backend: Pick<Backend, "receiver">;

  constructor(backend: Pick<Backend, "receiver">) {
    this.#backend = backend;
  }

  /** Null while none is in use. */
  get status(): ReceiverStatus | null {
    return this.source && this.#status;
  }

  async resume(): Promise<void> {
    const stored = recall(KEY);
    if (this.#backend.receiver && isSource(stored)) await this.use(stored);
  }

  async use(source: ReceiverSource | null): Promise<void> {
    this.source = source;
    this.#status = { state: "searching" };
    store(KEY, source);
    try {
      await this.#backend.receiver?.use(source);
    } catch (error) {
      this.hear({ state: "failed", cause: Problem.of(error).message });
    }
  }

  hear(status: ReceiverStatus): void {
    this.#status = status;
  }
}
