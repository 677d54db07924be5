// Web Mercator on the unit square, so that a frame needs one multiplication for each icon.

export interface Point {
  x: number;
  y: number;
}

const MAX_LATITUDE = 85.0511287798;

export function project(lat: number, lon: number): Point {
  const clamped = Math.max(-MAX_LATITUDE, Math.min(MAX_LATITUDE, lat));
  const sine = Math.sin((clamped * Math.PI) / 180);
  return {
    x: lon / 360 + 0.5,
    y: 0.5 - Math.log((1 + sine) / (1 - sine)) / (4 * Math.PI),
  };
}

/** The world repeats sideways; this is the copy of `x` that lies closest to `near`. */
export function nearestCopy(x: number, near: number): number {
  return x + Math.round(near - x);
}

export function unproject(x: number, y: number): { lat: number; lon: number } {
  const radians = Math.atan(Math.sinh(Math.PI * (1 - 2 * y)));
  return { lat: (radians * 180) / Math.PI, lon: (x - 0.5) * 360 };
}
