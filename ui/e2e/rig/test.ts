// Gives each test its own hub and console, and fails it on any uncaught error or breach of the security policy.
import { test as base, expect } from "@playwright/test";
import { Console } from "./console";
import { Hub } from "./hub";

interface Rig {
  /** A demo, a hub as first started, or one whose agency and map are set. */
  kind: "demo" | "empty" | "ready";
  /** More TOML for the hub's configuration. */
  config: string;
  hub: Hub;
  desk: Console;
}

export const test = base.extend<Rig>({
  kind: ["ready", { option: true }],
  config: ["", { option: true }],

  hub: async ({ kind, config }, use) => {
    const hub = new Hub(kind === "demo", config);
    try {
      await hub.start();
      if (kind === "ready") await hub.setUp();
      await use(hub);
    } finally {
      await hub.dispose();
    }
  },

  desk: async ({ page, hub }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
    page.on("console", (message) => {
      if (message.text().includes("Content Security Policy"))
        faults.push(message.text());
    });
    page.on("request", (request) => {
      if (!request.url().includes(hub.url))
        faults.push(`left the hub: ${request.url()}`);
    });
    await use(new Console(page, hub));
    expect(faults).toEqual([]);
  },
});

export { expect };
