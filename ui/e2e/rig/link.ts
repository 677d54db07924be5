// The console's stream, passed through the test so that it can be cut, or its voice spoilt.
import type { Page, WebSocketRoute } from "@playwright/test";

export class Link {
  /** Gives the packets to pass on in place of each one from the hub. */
  spoil = (packet: Buffer): Buffer[] => [packet];
  #down = false;
  #sides: WebSocketRoute[] = [];

  /** Call before the page opens. */
  static async of(page: Page): Promise<Link> {
    const link = new Link();
    await page.routeWebSocket("**/stream", (browser) => link.#join(browser));
    return link;
  }

  async cut(): Promise<void> {
    this.#down = true;
    for (const side of this.#sides.splice(0)) await side.close();
  }

  mend(): void {
    this.#down = false;
  }

  async #join(browser: WebSocketRoute): Promise<void> {
    if (this.#down) return browser.close();
    const hub = browser.connectToServer();
    this.#sides.push(browser, hub);
    hub.onMessage((message) => {
      const all = typeof message === "string" ? [message] : this.spoil(message);
      for (const passed of all) browser.send(passed);
    });
  }
}
