// How fast a member is going, and which way.
import type { Position } from "../api/generated/api";

const POINTS = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];
/** Below this, a receiver's speed and heading are noise. */
const STILL_MPS = 0.3;

/** "43 km/h, heading NE (48°)", or as much of that as the device said. */
export function motionOf({ speed_mps, heading_deg }: Position): string {
  if (speed_mps !== undefined && speed_mps < STILL_MPS) return "not moving";
  const speed =
    speed_mps !== undefined && `${Math.round(speed_mps * 3.6)} km/h`;
  const heading =
    heading_deg !== undefined &&
    `heading ${POINTS[Math.round(heading_deg / 45) % POINTS.length]} (${Math.round(heading_deg) % 360}°)`;
  return [speed, heading].filter(Boolean).join(", ");
}
