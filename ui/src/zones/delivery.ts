// How far the last push has got with a member.
import { Check, CheckCheck, Clock, ShieldCheck, WifiOff } from "lucide";
import type { MemberView } from "../api/generated/api";
import { hasOnlyOtherApps } from "../joining/contact";

/** Those who have not answered come first, so that a long list never hides them. */
export const DELIVERIES = [
  { delivery: "pending", icon: Clock, tone: "warn" },
  { delivery: "delivered", icon: Check, tone: "accent" },
  { delivery: "acknowledged", icon: CheckCheck, tone: "good" },
  { delivery: "enforced", icon: ShieldCheck, tone: "dim" },
] as const;

export function deliveryOf(member: MemberView) {
  if (member.acknowledged_revision === member.revision) return "acknowledged";
  // Those apps never answer a push, so it is the hub alone that holds them to it.
  if (hasOnlyOtherApps(member)) return "enforced";
  return member.delivered_revision === member.revision
    ? "delivered"
    : "pending";
}

/** Whether an answer has come, can be expected, or must wait for the device to return. */
export function acknowledgementOf(member: MemberView) {
  const delivery = deliveryOf(member);
  if (delivery === "acknowledged" || delivery === "enforced") return delivery;
  return member.connected ? "pending" : "offline";
}

export function byDelivery(members: MemberView[]) {
  return DELIVERIES.flatMap((step) =>
    members
      .filter((member) => deliveryOf(member) === step.delivery)
      .map((member) => {
        const away = acknowledgementOf(member) === "offline";
        const words = away ? `${step.delivery}, offline` : step.delivery;
        const look = away ? { icon: WifiOff, tone: "bad" } : step;
        return {
          id: member.id,
          member,
          delivery: step.delivery,
          words,
          icon: look.icon,
          tone: look.tone,
        };
      }),
  );
}
