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

/** A canvas keeps whatever it was painted with, so the tokens and the font must be there first. */
export async function themeReady(): Promise<void> {
  // WebKit runs module scripts without waiting for stylesheets.
  if (document.readyState !== "complete") {
    await new Promise((loaded) =>
      window.addEventListener("load", loaded, { once: true }),
    );
  }
  await Promise.allSettled([document.fonts.load("600 12px Inter", "aŁ")]);
}
