// The ways to hold the talk key, and the many ways to let it go. A microphone must never be left open.
import type { Attachment } from "svelte/attachments";
import { on } from "svelte/events";

interface Key {
  press(): void;
  release(): void;
}

/** Whether Space is the element's own: it types there, or is the only key that ticks it. */
export function takesSpace(target: EventTarget | null): boolean {
  if (target instanceof HTMLInputElement) return target.type !== "range";
  return target instanceof HTMLTextAreaElement;
}

function together(stops: (() => void)[]): () => void {
  return () => stops.forEach((stop) => stop());
}

/** Makes Space the talk key everywhere in the window. Returns a way to stop. */
export function talkOnSpace(key: Key): () => void {
  const early = { capture: true };
  const isSpace = (event: KeyboardEvent) =>
    event.code === "Space" || event.key === " ";
  const down = (event: KeyboardEvent) => {
    if (!isSpace(event) || takesSpace(event.target)) return;
    event.preventDefault();
    // The system may keep the release of a shortcut, such as Alt+Space, to itself.
    const shortcut = event.altKey || event.ctrlKey || event.metaKey;
    if (!event.repeat && !shortcut) key.press();
  };
  const up = (event: KeyboardEvent) => {
    if (!isSpace(event)) return;
    // Buttons click on the way up.
    if (!takesSpace(event.target)) event.preventDefault();
    key.release();
  };
  const release = () => key.release();
  return together([
    on(window, "keydown", down, early),
    on(window, "keyup", up, early),
    on(window, "blur", release),
    on(window, "pagehide", release),
    on(window, "contextmenu", release),
    on(document, "visibilitychange", release),
    release,
  ]);
}

/** Makes a button a talk key, for the pointer and for Enter. */
export function holdToTalk(key: Key): Attachment<HTMLElement> {
  return (button) => {
    let holding = false;
    const press = () => {
      holding = true;
      key.press();
    };
    const release = () => {
      if (holding) key.release();
      holding = false;
    };
    return together([
      on(button, "pointerdown", (event) => {
        if (event.button !== 0) return;
        button.setPointerCapture(event.pointerId);
        press();
      }),
      on(button, "keydown", (event) => {
        if (event.key === "Enter" && !event.repeat) press();
      }),
      on(button, "keyup", (event) => {
        if (event.key === "Enter") release();
      }),
      // A long touch would open a menu, and so end the call.
      on(button, "contextmenu", (event) => {
        event.preventDefault();
        event.stopPropagation();
      }),
      ...["pointerup", "pointercancel", "lostpointercapture", "blur"].map(
        (type) => on(button, type, release),
      ),
      release,
    ]);
  };
}
