// The messages that this console knows of, the open conversation, and the marks that it owes the hub.
import { Attempt } from "../api/attempt.svelte";
import type {
  Message,
  MessageId,
  Recipient,
  Role,
  Update,
} from "../api/generated/api";
import type { Hub } from "../api/hub";
import { Problem } from "../api/problem";
import { dispatches } from "../cards/disciplines";
import { byId, lookUp, merged } from "../live/by-id";
import type { Picture } from "../live/picture.svelte";
import { conversationsOf, isUnread, keyOf, warningsOf } from "./conversations";
import type { Conversation } from "./conversations";
import { Draft } from "./draft.svelte";
import { withLatestMarks } from "./marks";

const PAGE = 100;

export class Mailbox {
  open = $state.raw<Recipient | null>(null);
  /** Asks the composer to take the keyboard, which it clears when it has. */
  wantsCursor = $state(false);
  /** Where the next older page begins; null when there is none. */
  older = $state<string | null>(null);
  readonly loading = new Attempt();
  readonly conversations: Conversation[];
  /** The warnings whose notice has been put away. */
  dismissed = $state.raw<MessageId[]>([]);
  #messages = $state.raw(byId<Message>());
  readonly warnings = $derived(warningsOf(this.#messages.values()));
  #arrived = $state.raw<MessageId[]>([]);
  #drafts: Record<string, Draft> = {};
  /** Seen, but not yet marked at the hub. */
  #seen: MessageId[] = [];
  #session = "";
  #epoch = "";
  readonly #hub: Hub;
  readonly #picture: Picture;
  readonly #serves: (role: Role) => boolean;

  constructor(hub: Hub, picture: Picture, serves = dispatches) {
    this.#serves = serves;
    this.#hub = hub;
    this.#picture = picture;
    this.conversations = $derived(
      conversationsOf(this.#messages.values(), picture.meId),
    );
  }

  get unread(): number {
    return this.conversations.reduce((sum, { unread }) => sum + unread, 0);
  }

  /** Those that came while this console was open and have been neither read nor dismissed, latest first. */
  get arrivals(): Message[] {
    return lookUp(this.#messages, this.#arrived)
      .filter((message) => isUnread(message, this.#picture.meId))
      .reverse();
  }

  compose(to: Recipient): void {
    this.open = to;
    this.wantsCursor = true;
  }

  dismissArrivals(): void {
    this.#arrived = [];
  }

  messagesWith(to: Recipient): Message[] {
    const wanted = keyOf(to);
    return this.conversations.find(({ key }) => key === wanted)?.messages ?? [];
  }

  draftFor(to: Recipient): Draft {
    return (this.#drafts[keyOf(to)] ??= new Draft());
  }

  follow(update: Update): void {
    const { me } = this.#picture;
    // A page that turns the member away must not vouch that their device has a message.
    if (!me || !this.#serves(me.role)) return;
    if (update.type === "snapshot") {
      this.#begin(`${update.hub} ${update.me}`, update.epoch);
    } else if (update.type === "messages") {
      const fresh = update.messages
        .filter(({ marks, warning }) => !warning && marks[me.id] === "sent")
        .map(({ id }) => id)
        .filter((id) => !this.#arrived.includes(id));
      this.#take(update.messages);
      if (fresh.length > 0) this.#arrived = [...this.#arrived, ...fresh];
      void this.#markDelivered(update.messages);
    }
  }

  loadOlder(): Promise<boolean> {
    return this.loading.run(() => this.#load(this.older));
  }

  send(to: Recipient): Promise<void> {
    return this.draftFor(to).send(async (text, file) => {
      const sent = await (file
        ? this.#hub.sendFile(to, text, file)
        : this.#hub.sendMessage({ to, text }));
      // The stream may have brought it already, with newer marks.
      if (!this.#messages.has(sent.id)) this.#take([sent]);
    });
  }

  /** The message has been on the screen. Those seen together are marked in one request. */
  see(message: Message): void {
    // To a warning the mark is an acknowledgement, which only a press may give.
    if (message.warning || !isUnread(message, this.#picture.meId)) return;
    if (this.#seen.includes(message.id)) return;
    this.#seen.push(message.id);
    queueMicrotask(() => void this.#markRead());
  }

  acknowledge({ id }: Message): Promise<unknown> {
    return this.#hub.mark({ messages: [id], mark: "read" });
  }

  #begin(session: string, epoch: string): void {
    if (session !== this.#session) {
      this.open = null;
      this.#drafts = {};
    }
    // A hub that has crashed may have lost messages, and give their ids to new ones.
    if (session !== this.#session || epoch !== this.#epoch) {
      this.#messages = byId();
      this.#arrived = [];
      this.#seen = [];
      this.dismissed = [];
    }
    this.#session = session;
    this.#epoch = epoch;
    this.loading.problem = null;
    this.#load(null).catch((error) => {
      this.loading.problem = Problem.of(error);
    });
    void this.#markRead();
  }

  async #load(after: string | null): Promise<void> {
    const session = this.#session;
    const { items, next } = await this.#hub.messages(PAGE, after);
    if (session !== this.#session) return;
    this.#take(items);
    this.older = next;
  }

  #take(messages: Message[]): void {
    const known = this.#messages;
    this.#messages = merged(
      known,
      messages.map((told) => withLatestMarks(known.get(told.id), told)),
    );
  }

  async #markDelivered(told: Message[]): Promise<void> {
    const messages = told
      .filter(({ marks }) => marks[this.#picture.meId ?? ""] === "sent")
      .map(({ id }) => id);
    if (messages.length === 0) return;
    // If this fails, the hub sends them again at the next connection.
    await Promise.allSettled([this.#hub.mark({ messages, mark: "delivered" })]);
  }

  async #markRead(): Promise<void> {
    const messages = this.#seen.splice(0);
    if (messages.length === 0) return;
    await this.#hub
      .mark({ messages, mark: "read" })
      .catch(() => this.#seen.push(...messages));
  }
}
