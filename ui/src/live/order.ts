// The order in which people expect names: "Engine 2" before "Engine 10".
import type { MemberView } from "../api/generated/api";

export const compareNames = new Intl.Collator("en", { numeric: true }).compare;

export function byCallsign(a: MemberView, b: MemberView): number {
  return compareNames(a.callsign, b.callsign);
}
