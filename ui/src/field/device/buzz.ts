// Vibration, for a phone that is in a pocket beside a pump. Safari has none.

const PATTERNS_MS = { tick: [40], heed: [250, 100, 250], alarm: [600] };

export function buzz(pattern: keyof typeof PATTERNS_MS): void {
  // Before the first tap a browser refuses, and complains of each try.
  if (navigator.userActivation?.hasBeenActive !== false)
    navigator.vibrate?.(PATTERNS_MS[pattern]);
}
