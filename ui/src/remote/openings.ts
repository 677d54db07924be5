// When a microphone or camera may be opened, and how an opening stands.
import type { MemberView, Opening, Remote } from "../api/generated/api";
import type { Abilities } from "../joining/abilities.svelte";
import type { Picture } from "../live/picture.svelte";

export const REMOTES: Remote[] = ["microphone", "camera"];

/** Mirrors the hub's rule, only so that no control is offered that it would refuse. */
export function hasGrounds({ id }: MemberView, picture: Picture): boolean {
  const isOverdue = [...picture.checks.values()].some(({ closed, answers }) => {
    const standing = answers[id]?.standing;
    return !closed && (standing === "called" || standing === "missing");
  });
  return isOverdue || picture.distressed.has(id);
}

export function whyNot(
  what: Remote,
  member: MemberView,
  picture: Picture,
  abilities: Abilities,
): string | null {
  if (abilities.isBeyond(member, `remote_${what}`))
    return "None of their devices can obey: that takes the phone page";
  if (!picture.safety?.[`remote_${what}`])
    return "Not allowed by the agency's safety settings";
  if (!hasGrounds(member, picture))
    return "Only in distress, or after a missed check";
  if (what === "camera" && member.disabled_features.includes("camera"))
    return "Their camera is disabled";
  return null;
}

export function secondsLeft({ until }: Opening, nowMs: number): number {
  return Math.max(0, Math.floor((Date.parse(until) - nowMs) / 1000));
}

export function receiptOf(member: MemberView): string {
  if (member.acknowledged_revision === member.revision)
    return "the device has acknowledged";
  return member.connected ? "waiting for the device" : "the device is offline";
}
