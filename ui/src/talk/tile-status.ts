// The word on a talkgroup's tile, and its colour.
import type { MemberId, Transmission } from "../api/generated/api";

export interface TileStatus {
  text: string;
  tone: "good" | "accent" | "warn" | "bad" | "dim";
}

export function tileStatus(
  running: Transmission | undefined,
  me: MemberId | null,
  { selected, muted }: { selected: boolean; muted: boolean },
): TileStatus {
  if (running?.tone === "evacuation") return { text: "Evacuate", tone: "bad" };
  if (running?.tone) return { text: "Alert tone", tone: "warn" };
  if (running?.clip) return { text: "Warning", tone: "warn" };
  if (running?.remote) return { text: "Open mic", tone: "bad" };
  if (running?.distress) return { text: "Mayday", tone: "bad" };
  if (running?.member === me) return { text: "Transmitting", tone: "good" };
  if (running?.all_call) return { text: "All-call", tone: "warn" };
  if (muted) return { text: "Muted", tone: "warn" };
  if (running) return { text: "Receiving", tone: "good" };
  return selected
    ? { text: "Selected", tone: "accent" }
    : { text: "Monitored", tone: "dim" };
}
