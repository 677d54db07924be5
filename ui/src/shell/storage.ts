// Local storage that may be full, forbidden or scribbled on. The console works without it.

const PREFIX = "cordon.";

export function recall(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? "null");
  } catch {
    return null;
  }
}

export function store(key: string, value: unknown): void {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(value));
  } catch (error) {
    console.warn(`"${key}" will not be remembered`, error);
  }
}

/** For a device that a dispatcher has wiped. */
export function eraseAll(): void {
  try {
    const ours = Object.keys(localStorage).filter((key) =>
      key.startsWith(PREFIX),
    );
    for (const key of ours) localStorage.removeItem(key);
  } catch (error) {
    console.warn("Local storage could not be erased", error);
  }
}
