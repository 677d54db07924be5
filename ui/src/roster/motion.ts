// How fast a member is going, and which way.
import type { Position } from "../api/generated/api";
import { compassPoint, formatSpeed } from "../notation/quantities";

/** Below this, a receiver's speed and heading are noise. */
const STILL_MPS = 0.3;

/** "43 km/h, heading NE (48°)", or as much of that as the device said. */
export function motionOf({ speed_mps, heading_deg }: Position): string {
  if (speed_mps !== undefined && speed_mps < STILL_MPS) return "not moving";
  const speed = speed_mps !== undefined && formatSpeed(speed_mps);
  const heading =
    heading_deg !== undefined &&
    `heading ${compassPoint(heading_deg)} (${Math.round(heading_deg) % 360}°)`;
  return [speed, heading].filter(Boolean).join(", ");
}
