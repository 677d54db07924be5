// Drives the console in the system's Chromium against real hubs. No browser is downloaded.
import { defineConfig } from "@playwright/test";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

function chromiumOnPath(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return ["chromium", "chromium-browser", "google-chrome", "chrome.exe"]
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
}

export default defineConfig({
  testDir: "e2e",
  workers: 1,
  forbidOnly: true,
  reporter: "list",
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    viewport: { width: 1366, height: 768 },
    actionTimeout: 20_000,
    screenshot: "only-on-failure",
    permissions: ["microphone"],
    launchOptions: {
      executablePath: process.env.CHROMIUM ?? chromiumOnPath(),
      args: [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-gpu",
        "--disable-quic",
        "--disable-sync",
        "--use-fake-device-for-media-stream",
      ],
    },
  },
});
