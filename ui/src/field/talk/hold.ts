// A button that acts for as long as it is held. Whatever takes the finger or the page away lets go of it.
import type { Attachment } from "svelte/attachments";
import { on } from "svelte/events";

const KEYS = [" ", "Enter"];

export function hold(
  down: () => void,
  up: () => void,
): Attachment<HTMLElement> {
  return (element) => {
    /** The pointer's id, or the key's name. A second finger neither presses nor lets go. */
    let holder: number | string | null = null;
    const press = (by: number | string) => {
      if (holder !== null) return;
      holder = by;
      down();
    };
    const letGo = (by = holder) => {
      if (holder === null || by !== holder) return;
      holder = null;
      up();
    };
    const stops = [
      on(element, "pointerdown", ({ button, pointerId }) => {
        if (button !== 0) return;
        // A thumb drifts, and the button may move when a warning comes in above it.
        element.setPointerCapture(pointerId);
        press(pointerId);
      }),
      ...(["pointerup", "pointercancel", "lostpointercapture"] as const).map(
        (end) => on(element, end, ({ pointerId }) => letGo(pointerId)),
      ),
      on(element, "keydown", ({ key, repeat }) => {
        if (KEYS.includes(key) && !repeat) press(key);
      }),
      on(element, "keyup", ({ key }) => letGo(key)),
      on(element, "blur", () => {
        if (typeof holder === "string") letGo();
      }),
      on(element, "contextmenu", (event) => event.preventDefault()),
      on(window, "blur", () => letGo()),
      on(window, "pagehide", () => letGo()),
      on(document, "visibilitychange", () => letGo()),
    ];
    return () => {
      letGo();
      for (const stop of stops) stop();
    };
  };
}
