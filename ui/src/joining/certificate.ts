// What a phone will ask about the hub's certificate, which differs with the app.
import type { App } from "../api/generated/api";

const PROCEED = [
  "Android: tap Advanced, then Proceed.",
  "iPhone: tap Show Details, then “visit this website”.",
];

export function certificateNotes(app: App, ownAuthority: boolean): string[] {
  if (!ownAuthority)
    return [
      "Nothing, if the phone trusts your agency's certificate and the address is a name on it.",
    ];
  switch (app) {
    case "page":
      return [
        "The browser warns once that the connection is “not private”, for the hub made its own certificate.",
        ...PROCEED,
      ];
    case "tak":
      return [
        "The link opens in the browser, which warns once that the connection is “not private”. TAK itself asks nothing: its package carries its own trust.",
        ...PROCEED,
      ];
    case "mumble":
      return [
        "Mumble asks once whether to accept a self-signed certificate. Accept it.",
        "It is a certificate for Mumble alone, so its fingerprint is not the one that browsers show.",
      ];
    case "traccar":
    case "owntracks":
      return [
        "This app cannot be told to proceed. Unless it trusts the hub's authority it refuses this code, and no position arrives. Let it join unencrypted instead.",
      ];
  }
}

/** In pairs, as a phone's certificate viewer shows it. */
export function spacedFingerprint(hex: string): string {
  return hex.toUpperCase().replace(/..(?!$)/g, "$& ");
}

export function authorityLink(host: string, port: number): string {
  return `https://${host.includes(":") ? `[${host}]` : host}:${port}/authority.pem`;
}
