// The console's one door to the hub. The desktop and the browser each have a side.
import type { ConsoleNotice, TalkgroupId, Target } from "../api/generated/api";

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

export interface DroppedFile {
  name: string;
  read(): Promise<Blob>;
}

/** As on the desktop, except that dropped files can be read, and that a browser may withhold sound until a click. */
export type Notice =
  | Exclude<ConsoleNotice, { kind: "dropped" }>
  | { kind: "dropped"; files: DroppedFile[] }
  | { kind: "autoplay"; blocked: boolean };

export interface Backend {
  /** Starts the notices. A snapshot follows as soon as the hub is reached. */
  attach(listener: (notice: Notice) => void): void;
  /** Rejects only when the hub cannot be reached. */
  request(request: HubRequest): Promise<HubAnswer>;
  press(to: Target): void;
  release(): void;
  setVolume(talkgroup: TalkgroupId, gain: number): void;
  /** Takes a token, or a link that holds one. */
  signIn(token: string): void;
  /** Absent where the console does not keep the token. */
  signOut?(): void;
}

export function asDropped(files: Iterable<File>): DroppedFile[] {
  return [...files].map((file) => ({
    name: file.name,
    read: async () => file,
  }));
}
