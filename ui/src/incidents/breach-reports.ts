// The hub warns twice of a breach: it orders the intruders out, and then reports them to the dispatchers.
import type { MemberId, Message } from "../api/generated/api";
import { isSettled } from "../warnings/acknowledgement";

export interface BreachReport {
  report: Message;
  order: Message;
}

/** Both the warnings and the reports are the latest first. */
export function breachReports(warnings: Message[]): BreachReport[] {
  const reports: BreachReport[] = [];
  for (const [index, report] of warnings.entries()) {
    if (report === reports.at(-1)?.order) continue;
    const zone = report.warning?.breach;
    const order = warnings[index + 1];
    if (zone && order?.warning?.breach === zone && order.sent === report.sent)
      reports.push({ report, order });
  }
  return reports;
}

/** What has come of the order, given those who are in the area without access now. */
export function outcomeOf(order: Message, intruders: MemberId[]): string {
  const warned = Object.keys(order.marks);
  if (!warned.some((id) => intruders.includes(id)))
    return "Over: they have left, or now have access";
  if (isSettled(order)) return "Told to leave · acknowledged, but still inside";
  return Object.values(order.marks).every((mark) => mark === "sent")
    ? "The order to leave has reached no device"
    : "Told to leave · not yet acknowledged";
}
