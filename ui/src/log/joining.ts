// What phones and apps bring to the log: the switch, new devices and markers.
import { APPS } from "../joining/apps";
import type { Wording } from "./wording";

export const JOINING_WORDING: Wording = {
  settings_changed: [
    "setup",
    (e, name) => {
      const [was, { open, plain }] = [
        name.joiningBefore(e),
        e.settings.joining,
      ];
      if (open !== was.open && !open) return "Phones may no longer join";
      if (open !== was.open)
        return `Phones may now join${plain ? ", and trackers unencrypted" : ""}`;
      if (plain !== was.plain)
        return `The unencrypted port for trackers was switched ${plain ? "on" : "off"}`;
      return "The settings were changed";
    },
  ],
  device_joined: [
    "members",
    (e, name) =>
      `${name.member(e.member)} joined with ${APPS[e.app].inSentence}`,
  ],
  marker_placed: [
    "markers",
    ({ seq, marker, by = marker.by }, name) => {
      const placings = name.placings(marker.id);
      if (seq === placings.at(-1))
        return `${name.member(by)} placed the marker ${marker.name}`;
      // TAK sends a marker again at every nudge.
      return seq === placings[0]
        ? `${name.member(by)} changed the marker ${marker.name}`
        : null;
    },
  ],
  marker_removed: [
    "markers",
    (e, name) =>
      e.by
        ? `${name.member(e.by)} removed the marker ${e.name}`
        : `The marker ${e.name} was removed`,
  ],
};
