// What the member has written and the hub does not have yet. It outlasts a reload, and goes in order, once.
import type { Message, Recipient } from "../../api/generated/api";
import type { Hub } from "../../api/hub";
import { Problem } from "../../api/problem";
import type { Picture } from "../../live/picture.svelte";
import { keyOf } from "../../messages/conversations";
import { isList, isText, Keepsake } from "../link/keepsake";
import { isRefusal } from "../link/requests";
import type { Channel } from "../talk/channels";
import { dropFile, keepFile, keptFile } from "./files";

export interface Letter {
  key: string;
  /** The key of the conversation that shows it. */
  thread: string;
  to: Recipient;
  text: string;
  filename: string | null;
  /** When it was first tried, by the hub's clock. It may have arrived, and only the answer been lost. */
  triedMs: number | null;
  /** Why the hub said no. It then waits for its writer, and holds up no other. */
  refusal: string | null;
}

const RECENT = 50;
/** The hub's clock is known only to the last heartbeat. */
const SLACK_MS = 5000;
const FILE_LOST = "The picture was lost when the page closed. Take it again.";

const kept = new Keepsake<Letter[]>("outbox", isList);
/** So that a second "OK" is not mistaken for the first. */
const lastSent = new Keepsake<string>("sent", isText);

const numberIn = (id: string | null) => Number(id?.replace(/\D/g, "") ?? 0);

export class Outbox {
  letters = $state.raw(kept.read() ?? []);
  readonly #files: Record<string, Blob | undefined> = {};
  #sending = false;
  readonly #hub: Hub;
  readonly #picture: Picture;

  constructor(hub: Hub, picture: Picture) {
    this.#hub = hub;
    this.#picture = picture;
  }

  get waiting(): number {
    return this.letters.filter(({ refusal }) => !refusal).length;
  }

  async post(
    { key: thread, to }: Channel,
    text: string,
    file: File | null,
  ): Promise<void> {
    const key = crypto.getRandomValues(new Uint32Array(2)).join("-");
    if (file) await keepFile(key, (this.#files[key] = file));
    const filename = file?.name ?? null;
    const letter = {
      key,
      thread,
      to,
      text: text.trim(),
      filename,
      triedMs: null,
      refusal: null,
    };
    this.#keep([...this.letters, letter]);
  }

  retry({ key }: Letter): void {
    this.#amend(key, { refusal: null });
  }

  discard({ key, filename }: Letter): void {
    this.#keep(this.letters.filter((letter) => letter.key !== key));
    this.#files[key] = undefined;
    if (filename !== null) void dropFile(key);
  }

  /** Goes on until all are sent, or the link fails. */
  async flush(): Promise<void> {
    if (this.#sending) return;
    this.#sending = true;
    const next = () => this.letters.find(({ refusal }) => !refusal);
    for (let letter = next(); letter; letter = next()) {
      try {
        await this.#deliver(letter);
      } catch (error) {
        if (!isRefusal(error)) break;
        this.#amend(letter.key, {
          refusal: Problem.of(error).message,
          triedMs: null,
        });
      }
    }
    this.#sending = false;
  }

  async #deliver(letter: Letter): Promise<void> {
    const { key, to, text, filename, triedMs } = letter;
    let message = await this.#earlierArrival(letter);
    if (!message) {
      const file =
        filename === null ? null : (this.#files[key] ?? (await keptFile(key)));
      if (filename !== null && !file)
        return this.#amend(key, { refusal: FILE_LOST });
      this.#amend(key, { triedMs: triedMs ?? this.#picture.nowMs });
      message = await (file
        ? this.#hub.sendFile(
            this.#stillThere(to),
            text,
            new File([file], filename ?? ""),
          )
        : this.#hub.sendMessage({ to: this.#stillThere(to), text }));
    }
    lastSent.write(message.id);
    this.discard(letter);
  }

  async #earlierArrival(letter: Letter): Promise<Message | undefined> {
    const { to, text, filename, triedMs } = letter;
    if (triedMs === null) return;
    const { items } = await this.#hub.messages(RECENT, null);
    return items.find(
      (message) =>
        message.from === this.#picture.meId &&
        numberIn(message.id) > numberIn(lastSent.read()) &&
        Date.parse(message.sent) > triedMs - SLACK_MS &&
        keyOf(message.to) === keyOf(this.#stillThere(to)) &&
        message.text === text &&
        (message.attachment === null) === (filename === null),
    );
  }

  /** One dispatcher who has been removed meanwhile would make the hub refuse it for all. */
  #stillThere(to: Recipient): Recipient {
    if (!("members" in to)) return to;
    const members = to.members.filter((id) => this.#picture.members.has(id));
    return members.length > 0 ? { members } : to;
  }

  #amend(key: string, change: Partial<Letter>): void {
    this.#keep(
      this.letters.map((one) =>
        one.key === key ? { ...one, ...change } : one,
      ),
    );
  }

  #keep(letters: Letter[]): void {
    this.letters = letters;
    kept.write(letters);
  }
}
