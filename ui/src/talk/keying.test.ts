import { afterEach, beforeEach, expect, test } from "vitest";
import { holdToTalk, talkOnSpace } from "./keying";

let down = false;
let stop: () => void;
const key = { press: () => (down = true), release: () => (down = false) };

beforeEach(() => void (stop = talkOnSpace(key)));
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
