// Keeps the screen on, since a phone that locks stops the page.

export class WakeLock {
  state = $state<"held" | "lost" | "refused">("lost");
  #asking = false;

  constructor() {
    // A browser lets go whenever the page is hidden, and Safari may want a tap first.
    for (const occasion of ["visibilitychange", "pointerup"])
      document.addEventListener(occasion, () => void this.#ask(), true);
    void this.#ask();
  }

  async #ask(): Promise<void> {
    if (this.#asking || this.state === "held" || document.hidden) return;
    this.#asking = true;
    try {
      const lock = await navigator.wakeLock.request("screen");
      lock.addEventListener("release", () => (this.state = "lost"));
      this.state = "held";
    } catch {
      this.state = "refused";
    } finally {
      this.#asking = false;
    }
  }
}
