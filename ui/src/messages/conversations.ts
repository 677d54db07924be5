// Sorts messages into conversations: one for each talkgroup, zone, and set of members.
import type { MemberId, Message, Recipient } from "../api/generated/api";
import type { Picture } from "../live/picture.svelte";
import { listed } from "../shell/wording";

export interface Conversation {
  key: string;
  /** Where an answer goes. */
  to: Recipient;
  /** Oldest first. */
  messages: Message[];
  last: Message;
  unread: number;
}

export function keyOf(to: Recipient): string {
  if ("members" in to) return [...to.members].sort().join();
  return "talkgroup" in to ? to.talkgroup : to.zone;
}

/** A private message belongs with all its parties, whichever of them wrote it. */
export function answerTo(
  { from, to }: Message,
  me: MemberId | null,
): Recipient {
  if (!("members" in to)) return to;
  const parties = new Set([from, ...to.members]);
  return { members: [...parties].filter((id) => id !== me) };
}

export function isUnread({ marks }: Message, me: MemberId | null): boolean {
  const mark = marks[me ?? ""];
  return mark === "sent" || mark === "delivered";
}

const numberOf = ({ id }: Message) => Number(id.replace(/\D/g, ""));

/** The latest first. */
export function warningsOf(messages: Iterable<Message>): Message[] {
  return [...messages]
    .filter(({ warning }) => warning)
    .sort((a, b) => numberOf(b) - numberOf(a));
}

/** Warnings are in none. The one with the latest message comes first. */
export function conversationsOf(
  messages: Iterable<Message>,
  me: MemberId | null,
): Conversation[] {
  const found = new Map<string, Conversation>();
  for (const last of [...messages].sort((a, b) => numberOf(a) - numberOf(b))) {
    if (last.warning) continue;
    const to = answerTo(last, me);
    const key = keyOf(to);
    const known = found.get(key) ?? { key, to, messages: [], last, unread: 0 };
    known.messages.push(last);
    known.last = last;
    if (isUnread(last, me)) known.unread++;
    found.set(key, known);
  }
  return [...found.values()].sort(
    (a, b) => numberOf(b.last) - numberOf(a.last),
  );
}

export function recipientName(to: Recipient, picture: Picture): string {
  if ("members" in to)
    return listed(to.members.map((id) => picture.callsignOf(id)));
  if ("talkgroup" in to) return picture.talkgroupName(to.talkgroup);
  return picture.zones.get(to.zone)?.name ?? "A former zone";
}

/** One line that stands for the message in a list. */
export function previewOf({ text, attachment }: Message): string {
  if (!attachment) return text;
  const kind = { picture: "Picture", video: "Clip", file: "File" }[
    attachment.kind
  ];
  return `${kind}: ${text || attachment.name}`;
}
