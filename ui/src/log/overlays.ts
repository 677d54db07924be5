// What overlays bring to the log.
import { count } from "../shell/wording";
import type { Wording } from "./wording";

export const OVERLAY_WORDING: Wording = {
  overlay_added: [
    "overlays",
    ({ overlay: { by, name: title, features } }, name) =>
      `${name.member(by)} added the overlay ${title}, with ${count(features, "feature")}`,
  ],
  overlay_changed: ["overlays", (e) => `The overlay ${e.name} was changed`],
  overlay_removed: ["overlays", (e) => `The overlay ${e.name} was removed`],
};
