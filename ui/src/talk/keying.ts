// The ways to hold the talk key, and the many ways to let it go. A microphone must never be left open.
import type { Attachment } from "svelte/attachments";
import { on } from "svelte/events";

interface Key {
  press(): void;
  /** The key has come up, which a latch ignores. */
  lift(): void;
  /** Whatever was holding the key can no longer be trusted to let go. */
  release(): void;
}

interface LatchingKey extends Key {
  readonly handsFree: boolean;
  unlatch(): void;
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
export function talkOnSpace(key: LatchingKey): () => void {
  const early = { capture: true };
  const isSpace = (event: KeyboardEvent) =>
    event.code === "Space" || event.key === " ";
  const down = (event: KeyboardEvent) => {
    if (event.key === "Escape" && key.handsFree) {
      event.preventDefault();
      event.stopPropagation();
      return key.unlatch();
    }
    // macOS reports no other key's release while Command is down.
    if (event.key === "Meta") return key.lift();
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
    key.lift();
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
    const ending = (end: () => void) => () => {
      if (holding) end();
      holding = false;
    };
    const lift = ending(() => key.lift());
    const release = ending(() => key.release());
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
        if (event.key === "Enter") lift();
      }),
      // A long touch would open a menu, and so end the call.
      on(button, "contextmenu", (event) => {
        event.preventDefault();
        event.stopPropagation();
      }),
      on(button, "pointerup", lift),
      ...["pointercancel", "lostpointercapture", "blur"].map((type) =>
        on(button, type, release),
      ),
      release,
    ]);
  };
}
