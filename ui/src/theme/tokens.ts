// The design tokens, for code that paints on a canvas and so cannot use CSS variables.

const known = new Map<string, string>();

export function token(name: string): string {
  let value = known.get(name);
  if (!value) {
    const style = getComputedStyle(document.documentElement);
    value = style.getPropertyValue(`--${name}`).trim();
    known.set(name, value);
  }
  return value;
}

export function canvasFont(weight: number, sizePx: number): string {
  return `${weight} ${sizePx}px ${token("font")}`;
}

/** A canvas never repaints text when a font arrives, so it must wait for this first. */
export async function fontReady(): Promise<void> {
  await Promise.allSettled([document.fonts.load("600 12px Inter", "aŁ")]);
}
