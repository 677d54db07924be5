// The phone's conversations. A responder writes to "the dispatcher", whoever that is at the time.
import type { Message } from "../../api/generated/api";
import type { Picture } from "../../live/picture.svelte";
import { answerTo, isUnread } from "../../messages/conversations";
import { tally } from "../../messages/marks";
import {
  channelsOf,
  dispatchChannel,
  groupChannel,
  privateChannel,
  type Channel,
} from "../talk/channels";

export interface Thread extends Channel {
  /** Oldest first. */
  messages: Message[];
  unread: number;
}

const numberOf = ({ id }: Message) => Number(id.replace(/\D/g, ""));

function channelOf(message: Message, picture: Picture): Channel {
  const to = answerTo(message, picture.meId);
  if (message.warning || "zone" in to) return dispatchChannel(picture);
  if ("talkgroup" in to) return groupChannel(to.talkgroup, picture);
  // A dispatcher who writes to several in the field is answered alone.
  const sender = privateChannel([message.from], picture);
  const fromDispatch =
    message.from !== picture.meId && sender.kind === "dispatcher";
  const all = privateChannel(to.members, picture);
  return fromDispatch || all.kind === "dispatcher"
    ? dispatchChannel(picture)
    : all;
}

/** One for each channel, even an empty one, and then the private ones. */
export function threadsOf(messages: Message[], picture: Picture): Thread[] {
  const empty = (channel: Channel): Thread => ({
    ...channel,
    messages: [],
    unread: 0,
  });
  const threads = new Map(
    channelsOf(picture).map((one) => [one.key, empty(one)]),
  );
  for (const message of [...messages].sort(
    (a, b) => numberOf(a) - numberOf(b),
  )) {
    const channel = channelOf(message, picture);
    const thread = threads.get(channel.key) ?? empty(channel);
    thread.messages.push(message);
    if (!message.warning && isUnread(message, picture.meId)) thread.unread++;
    threads.set(channel.key, thread);
  }
  return [...threads.values()];
}

/** "Read", or for several recipients "1 read · 2 sent". */
export function progressOf(message: Message): string {
  return tally(message)
    .map(({ text }) => text)
    .join(" · ");
}
