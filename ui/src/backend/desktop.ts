// The desktop side of the Backend. Rust holds the connection, the token and all audio.
import { Channel, invoke } from "@tauri-apps/api/core";
import type {
  ConsoleNotice,
  MessageId,
  RadioSettings,
  ReceiverSource,
  SoundTest,
  TalkgroupId,
  Target,
  TransmissionId,
} from "../api/generated/api";
import type { Wanted } from "../cards/open-cards.svelte";
import { eraseAll } from "../shell/storage";
import type { Backend, HubAnswer, HubRequest, Notice } from "./backend";

type Lane = "key" | "settings" | "receiver";

const STATUS_BYTES = 2;

/** Tauri's fallback transport delivers bytes as a list of numbers. */
async function invokeBytes(
  ...call: Parameters<typeof invoke>
): Promise<ArrayBuffer> {
  const bytes = await invoke<ArrayBuffer | number[]>(...call);
  return Array.isArray(bytes) ? new Uint8Array(bytes).buffer : bytes;
}

async function invokeHub(
  ...call: Parameters<typeof invoke>
): Promise<HubAnswer> {
  const answer = await invokeBytes(...call);
  return {
    status: new DataView(answer).getUint16(0),
    body: answer.slice(STATUS_BYTES),
  };
}

function withReaders(notice: ConsoleNotice): Notice {
  if (notice.kind !== "dropped") return notice;
  const files = notice.files.map(({ id, name }) => ({
    name,
    head: async () => new Uint8Array(await invokeBytes("peek_dropped", { id })),
    send: (path: string) => invokeHub("send_dropped", { id, path }),
  }));
  return { kind: "dropped", files };
}

/** Rust has erased what it keeps; what the page keeps is the page's to erase. */
function saysWiped(notice: ConsoleNotice): boolean {
  return (
    notice.kind === "link" &&
    notice.state === "signed_out" &&
    (notice.detail ?? "").includes("wiped")
  );
}

export class DesktopBackend implements Backend {
  readonly receiver = {
    ports: () => invoke<string[]>("receiver_ports"),
    use: (source: ReceiverSource | null) =>
      this.#inTurn("receiver", "use_receiver", { source }),
  };
  signOut?: () => void;
  #notify: (notice: Notice) => void = () => {};
  /** Commands travel separately, and a release that overtook its press would leave the microphone open. */
  readonly #lastIn: Partial<Record<Lane, Promise<void>>> = {};

  attach(listener: (notice: Notice) => void): void {
    this.#notify = listener;
    const channel = new Channel<ConsoleNotice[]>((batch) => {
      for (const notice of batch) listener(withReaders(notice));
      if (batch.some(saysWiped)) eraseAll();
    });
    invoke<boolean>("attach", { channel }).then(
      (joined) => {
        if (joined)
          this.signOut = () => void invoke("sign_out").catch(console.warn);
      },
      (error: unknown) => listener({ kind: "failed", detail: String(error) }),
    );
  }

  async request({ method, path, body }: HubRequest): Promise<HubAnswer> {
    const headers = {
      "x-method": method,
      "x-path": path,
      "x-content-type": body?.type || "application/octet-stream",
    };
    const bytes = body
      ? new Uint8Array(await body.arrayBuffer())
      : new Uint8Array();
    return invokeHub("request", bytes, { headers });
  }

  press(to: Target): void {
    this.#key("press", { to });
  }

  release(): void {
    this.#key("release", {});
  }

  openCards(cards: Wanted): void {
    this.#tell("open_cards", { cards });
  }

  setVolume(talkgroup: TalkgroupId, gain: number): void {
    this.#tell("set_volume", { talkgroup, gain });
  }

  selectTalkgroups(talkgroups: TalkgroupId[]): void {
    this.#tell("select_talkgroups", { talkgroups });
  }

  aim(to: Target | null): void {
    this.#tell("aim", { to });
  }

  configure(settings: RadioSettings): void {
    this.#tell("configure", { settings });
  }

  meter(on: boolean): void {
    this.#tell("meter", { on });
  }

  testSound(test: SoundTest): Promise<void> {
    return invoke("test_sound", { test });
  }

  replay(transmission: TransmissionId, fromMs: number): Promise<void> {
    return invoke("replay", { transmission, fromMs });
  }

  stopReplay(): void {
    invoke("stop_replay").catch(console.warn);
  }

  saveAttachment(message: MessageId): Promise<string> {
    return invoke("save_attachment", { message });
  }

  saveFile(path: string, name: string): Promise<string> {
    return invoke("save_file", { path, name });
  }

  signIn(token: string): void {
    invoke("sign_in", { token }).catch((error: unknown) =>
      this.#notify({
        kind: "link",
        state: "signed_out",
        url: "",
        detail: String(error),
      }),
    );
  }

  #key(command: string, args: Record<string, unknown>): void {
    this.#inTurn("key", command, args).catch((error: unknown) =>
      this.#notify({
        kind: "talk",
        talk: { state: "refused", detail: String(error) },
      }),
    );
  }

  #tell(command: string, args: Record<string, unknown>): void {
    this.#inTurn("settings", command, args).catch(console.warn);
  }

  /** Each lane keeps its order, and a flood of settings never holds up the key. */
  #inTurn(
    lane: Lane,
    command: string,
    args: Record<string, unknown>,
  ): Promise<void> {
    const done = Promise.allSettled([this.#lastIn[lane]]).then(() =>
      invoke<undefined>(command, args),
    );
    this.#lastIn[lane] = done;
    return done;
  }
}
