// The apps that a responder can join with: their names, what each is good for, and how each is set up.
import {
  Headphones,
  LocateFixed,
  Map,
  Smartphone,
  type IconNode,
} from "lucide";
import type { App } from "../api/generated/api";

interface Guide {
  name: string;
  inSentence: string;
  icon: IconNode;
  purpose: string;
  steps: string[];
}

export const APPS: Record<App, Guide> = {
  page: {
    name: "Phone page",
    inSentence: "the phone page",
    icon: Smartphone,
    purpose:
      "Talk, position, messages and distress, with nothing to install. It stops when the phone locks.",
    steps: [
      "Put the phone on this network, and scan the code with its camera.",
      "Open the link, and give a callsign if the page asks.",
      "Allow the microphone and the location.",
    ],
  },
  traccar: {
    name: "Traccar Client",
    inSentence: "Traccar Client",
    icon: LocateFixed,
    purpose: "Position and SOS, also while the phone is locked. No voice.",
    steps: [
      "In the app's settings, scan the code with its own scanner, not the camera.",
      "Switch tracking on, and allow the location at all times.",
    ],
  },
  owntracks: {
    name: "OwnTracks",
    inSentence: "OwnTracks",
    icon: LocateFixed,
    purpose:
      "Position at the rate that a zone sets, also while the phone is locked. No voice.",
    steps: [
      "In the app, allow external configuration (Android: Settings, Advanced).",
      "Scan the code with the camera, open it in OwnTracks and accept the settings.",
      "Allow the location at all times.",
    ],
  },
  tak: {
    name: "TAK",
    inSentence: "TAK",
    icon: Map,
    purpose:
      "Position, markers, chat and emergency in ATAK, iTAK or WinTAK. No voice.",
    steps: [
      "Scan the code with the camera, and download the package for the app. Or download it here and carry it over.",
      "Import that file in the app. It connects by itself.",
    ],
  },
  mumble: {
    name: "Mumble / Mumla",
    inSentence: "Mumble",
    icon: Headphones,
    purpose: "Talk and text, also while the phone is locked. No position.",
    steps: [
      "Scan the code with the camera and open it in Mumla. In desktop Mumble, add a server by hand.",
      "Set the app to push-to-talk.",
      "Enter a channel: each is one of their talkgroups.",
    ],
  },
};

export function isTracker(app: App | null): boolean {
  return app === "traccar" || app === "owntracks";
}

/** Somebody else's app, which neither acknowledges a push nor takes an order. */
export function isOtherApp(app: App | null): boolean {
  return app !== null && app !== "page";
}
