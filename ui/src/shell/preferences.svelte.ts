// What this console remembers across restarts. It is filed by hub, for the ids in it mean nothing on another.
import type { TalkgroupId, ZoneId } from "../api/generated/api";
import type { View } from "../map/steering.svelte";
import type { Draft } from "../zones/draft";
import { recall, store } from "./storage";

export type Tab = "units" | "zones" | "messages" | "safety" | "log";
export type ZonesPage = "zones" | "markers" | "overlays";
export type SafetyPage = "checks" | "warnings" | "rules";

export interface Volume {
  gain: number;
  muted: boolean;
}

interface Remembered {
  view: View | null;
  tab: Tab;
  zonesPage: ZonesPage;
  safetyPage: SafetyPage;
  talkgroup: TalkgroupId | null;
  volumes: Record<TalkgroupId, Volume>;
  drafts: Record<ZoneId, Draft>;
  hiddenOverlays: string[];
  guideDismissed: boolean;
}

function fresh(): Remembered {
  return {
    view: null,
    tab: "units",
    zonesPage: "zones",
    safetyPage: "checks",
    talkgroup: null,
    volumes: {},
    drafts: {},
    hiddenOverlays: [],
    guideDismissed: false,
  };
}

function restored(stored: Partial<Remembered>): Remembered {
  const kept = { ...fresh(), ...stored };
  const { lat, lon, zoom } = kept.view ?? {};
  // Leaflet throws on a view that is not a number, and would then do so at every start.
  return [lat, lon, zoom].every(Number.isFinite)
    ? kept
    : { ...kept, view: null };
}

export class Preferences {
  kept = $state(fresh());
  #key = $state<string | null>(null);

  fileUnder(hub: string): void {
    const key = `console.${hub}`;
    if (key === this.#key) return;
    const stored = recall(key);
    this.kept =
      stored && typeof stored === "object" ? restored(stored) : fresh();
    this.#key = key;
  }

  save(): void {
    if (this.#key) store(this.#key, this.kept);
  }
}
