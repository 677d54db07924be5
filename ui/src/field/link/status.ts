// The line under the callsign: whether anybody can hear this phone, and see where it is.
import type { Policy } from "../../api/generated/api";
import { count, duration, listed } from "../../shell/wording";
import type { Reception } from "../position/tracker.svelte";

export type Link = "connecting" | "online" | "offline" | "disabled";

export interface Status {
  text: string;
  tone: "good" | "warn" | "bad" | "dim";
}

export function statusOf(
  link: Link,
  reception: Reception,
  policy: Policy | null,
): Status {
  if (link === "disabled") return { text: "Disabled", tone: "bad" };
  if (link === "offline") return { text: "No connection", tone: "bad" };
  if (link === "connecting" || !policy)
    return { text: "Connecting…", tone: "dim" };
  if (!policy.capabilities.report_location)
    return { text: "Connected · position hidden", tone: "good" };
  if (reception === "blocked")
    return { text: "Connected · position blocked", tone: "warn" };
  if (reception === "searching")
    return { text: "Connected · no position", tone: "warn" };
  const every = duration(policy.report_interval_s);
  return { text: `Connected · position every ${every}`, tone: "good" };
}

export function waitingInWords(fixes: number, messages: number): string {
  const waiting = [
    ...(fixes > 0 ? [count(fixes, "position")] : []),
    ...(messages > 0 ? [count(messages, "message")] : []),
  ];
  return waiting.length > 0
    ? `${listed(waiting)} will be sent when it is back.`
    : "";
}
