// Picks the side of the Backend. The browser's, with its audio, is never loaded on the desktop.
import { isTauri } from "@tauri-apps/api/core";
import type { Backend } from "./backend";
import { DesktopBackend } from "./desktop";

export async function chooseBackend(): Promise<Backend> {
  if (isTauri()) return new DesktopBackend();
  const { BrowserBackend } = await import("./browser");
  return new BrowserBackend();
}
