import { afterEach, beforeEach, expect, test } from "vitest";
import { holdToTalk, talkOnSpace } from "./keying";

let down = false;
let stop: () => void;
const key = {
  handsFree: false,
  press: () => (down = true),
  lift: () => (down &&= key.handsFree),
  release: () => (down = false),
  unlatch: () => (down = false),
};

beforeEach(() => {
  key.handsFree = false;
  stop = talkOnSpace(key);
});
afterEach(() => stop());

/** Returns whether the element got to act on the key. */
function space(
  type: string,
  tag: string,
  init: KeyboardEventInit = {},
): boolean {
  const element = document.body.appendChild(document.createElement(tag));
  return element.dispatchEvent(
    new KeyboardEvent(type, {
      code: "Space",
      bubbles: true,
      cancelable: true,
      ...init,
    }),
  );
}

test("Space on a button talks, and does not click it", () => {
  expect([space("keydown", "button"), down]).toEqual([false, true]);
  expect([space("keyup", "button"), down]).toEqual([false, false]);
});

test.each(["input", "textarea"])("Space in an %s only types", (tag) => {
  expect([space("keydown", tag), down]).toEqual([true, false]);
});

test("the key comes up even if focus has moved into a field", () => {
  space("keydown", "div");
  space("keyup", "input");
  expect(down).toBe(false);
});

test.each([
  ["blur", window],
  ["visibilitychange", document],
])("%s releases, and a repeating key does not press again", (type, target) => {
  space("keydown", "div");
  target.dispatchEvent(new Event(type));
  space("keydown", "div", { repeat: true });
  expect(down).toBe(false);
});

test.each([
  ["losing focus", new Event("blur")],
  ["Esc", new KeyboardEvent("keydown", { key: "Escape" })],
])("a latched key outlasts its key-up, but not %s", (_, event) => {
  space("keydown", "div");
  key.handsFree = true;
  space("keyup", "div");
  expect(down).toBe(true);
  window.dispatchEvent(event);
  expect(down).toBe(false);
});

test("Command lets go, since macOS would then hide the key-up", () => {
  space("keydown", "div");
  window.dispatchEvent(new KeyboardEvent("keydown", { key: "Meta" }));
  expect(down).toBe(false);
});

test("a held button lets go when the pointer is cancelled, or the button disappears", () => {
  const button = Object.assign(document.createElement("button"), {
    setPointerCapture() {},
  });
  const detach = holdToTalk(key)(button);
  for (const interrupt of [
    () => button.dispatchEvent(new Event("pointercancel")),
    () => detach?.(),
  ]) {
    button.dispatchEvent(new PointerEvent("pointerdown", { button: 0 }));
    expect(down).toBe(true);
    interrupt();
    expect(down).toBe(false);
  }
});
