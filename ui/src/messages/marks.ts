// How far a message has got with its recipients.
import type { Mark, Message } from "../api/generated/api";

export const MARKS: Record<Mark, { word: string; meaning: string }> = {
  held: { word: "Held", meaning: "Goes when they may receive messages" },
  sent: { word: "Sent", meaning: "Waits for their device" },
  delivered: { word: "Delivered", meaning: "On their device" },
  read: { word: "Read", meaning: "They have seen it" },
};

/** Held and sent change places as zones allow; the other two only move forward. */
const PROGRESS: Record<Mark, number> = {
  held: 0,
  sent: 0,
  delivered: 1,
  read: 2,
};
const FURTHEST_FIRST: Mark[] = ["read", "delivered", "sent", "held"];

/** The answer to a request can be older than what the stream has already said. */
export function withLatestMarks(known: Message | undefined, told: Message) {
  const marks = { ...told.marks };
  for (const [member, mark] of Object.entries(known?.marks ?? {})) {
    const other = marks[member];
    if (other && PROGRESS[mark] > PROGRESS[other]) marks[member] = mark;
  }
  return { ...told, marks };
}

/** "Delivered" for one recipient, "2 read" and "1 held" for several. */
export function tally({ marks }: Message): { mark: Mark; text: string }[] {
  const all = Object.values(marks);
  return FURTHEST_FIRST.flatMap((mark) => {
    const amount = all.filter((other) => other === mark).length;
    const text = all.length === 1 ? MARKS[mark].word : `${amount} ${mark}`;
    return amount > 0 ? [{ mark, text }] : [];
  });
}
