import { expect, test } from "vitest";
import { Toasts } from "./toasts.svelte";

test("newer toasts crowd out old news, but never a failure", () => {
  const toasts = new Toasts();
  toasts.failed("a.kml was not imported", "it is empty");
  for (const text of ["b", "c", "d", "e"]) toasts.say("warn", text);
  expect(toasts.shown.map(({ text }) => text)).toEqual([
    "a.kml was not imported",
    "c",
    "d",
    "e",
  ]);
});
