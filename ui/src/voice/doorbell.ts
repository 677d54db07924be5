// Which news of messages deserves a sound.
import type { MemberId, MessageId, Update } from "../api/generated/api";

export class Doorbell {
  #me: MemberId = "";
  /** A message comes again with each change to its marks. */
  readonly #rung = new Set<MessageId>();

  /** Whether the update brings this member a message that no device of theirs has had. */
  rings(update: Update): boolean {
    if (update.type === "snapshot") {
      this.#me = update.me;
      this.#rung.clear();
    }
    if (update.type !== "messages") return false;
    const before = this.#rung.size;
    for (const { id, marks } of update.messages)
      if (marks[this.#me] === "sent") this.#rung.add(id);
    return this.#rung.size > before;
  }
}
