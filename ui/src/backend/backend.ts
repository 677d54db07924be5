// The console's one door to the hub. The desktop and the browser each have a side.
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

export interface HubRequest {
  method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** Percent-encoded, below /api/v1. */
  path: string;
  body?: Blob;
}

export interface HubAnswer {
  status: number;
  body: ArrayBuffer;
}

/** The page never holds its bytes, for a map may be larger than memory. */
export interface DroppedFile {
  name: string;
  /** Its first few bytes. */
  head(): Promise<Uint8Array>;
  /** Posts it to a route of the hub. */
  send(path: string): Promise<HubAnswer>;
}

/** As on the desktop, except that dropped files can be sent, and that a browser may withhold sound until a click. */
export type Notice =
  | Exclude<ConsoleNotice, { kind: "dropped" }>
  | { kind: "dropped"; files: DroppedFile[] }
  | { kind: "autoplay"; blocked: boolean };

export type NoticeOf<Kind> = Extract<Notice, { kind: Kind }>;

export interface Backend {
  /** Starts the notices. A snapshot follows as soon as the hub is reached. */
  attach(listener: (notice: Notice) => void): void;
  /** Rejects only when the hub cannot be reached. */
  request(request: HubRequest): Promise<HubAnswer>;
  /** Asks for the floor, and waits in line if it is busy. */
  press(to: Target): void;
  release(): void;
  /** Replaces the cards of which the hub sends `card` updates, until the link is lost. */
  openCards(cards: Wanted): void;
  setVolume(talkgroup: TalkgroupId, gain: number): void;
  /** These play on the speaker, and the rest on the monitor speaker if there is one. */
  selectTalkgroups(talkgroups: TalkgroupId[]): void;
  /** Whom the global key talks to. Absent where there can be none. */
  aim?(to: Target | null): void;
  configure(settings: RadioSettings): void;
  /** Asks for `level` notices also while no key is down. */
  meter(on: boolean): void;
  /** Resolves when the test is over. */
  testSound(test: SoundTest): Promise<void>;
  /** Resolves when it has begun; `replay` notices follow. */
  replay(transmission: TransmissionId, fromMs: number): Promise<void>;
  stopReplay(): void;
  /** Gives the file's path, where that is known. */
  saveAttachment(message: MessageId, name: string): Promise<string | null>;
  /** The same for any other file, by its route. */
  saveFile(path: string, name: string): Promise<string | null>;
  /** Absent where no GPS receiver can be read. `receiver` notices follow a `use`. */
  receiver?: {
    ports(): Promise<string[]>;
    use(source: ReceiverSource | null): Promise<void>;
  };
  /** Takes a token, or a link that holds one. */
  signIn(token: string): void;
  /** Forgets the token, and ends it if it is a sign-in. Absent where the console has a hub of its own. */
  signOut?(): void;
}

const HEAD_BYTES = 32;

export function asDropped(
  files: Iterable<File>,
  backend: Pick<Backend, "request">,
): DroppedFile[] {
  return [...files].map((file) => ({
    name: file.name,
    head: async () =>
      new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()),
    send: (path) => backend.request({ method: "POST", path, body: file }),
  }));
}
