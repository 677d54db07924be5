// The key for the search box, and the single keys that work wherever nothing is being typed.
import { below } from "../controls/menu";
import { copyCoordinate } from "../notation/copy";
import { SEARCH_BOX } from "../search/search.svelte";
import { takesSpace } from "../talk/keying";
import type { Desk } from "./desk.svelte";

/** Opens the member menu for the selection, under the button that would. */
function offerActions(desk: Desk, event: KeyboardEvent): void {
  const button = document.getElementById("selection-actions");
  if (!button) return;
  event.preventDefault();
  desk.actions.menu = { members: [...desk.selection.ids], at: below(button) };
}

/** Enter on a button is the button's: it may be the talk key. */
function steerTape({ tape }: Desk, event: KeyboardEvent): void {
  if (event.key === "Backspace") tape.takeBack();
  else if (
    event.key === "Enter" &&
    !(event.target instanceof HTMLButtonElement)
  )
    tape.finish();
}

export function followShortcut(desk: Desk, event: KeyboardEvent): void {
  const { target, key, code, repeat, ctrlKey, altKey, metaKey } = event;
  // By its place too, for a layout may have no letter K.
  if ((ctrlKey || metaKey) && !altKey && (key === "k" || code === "KeyK")) {
    event.preventDefault();
    return document.getElementById(SEARCH_BOX)?.focus();
  }
  if (desk.dialog || takesSpace(target)) return;
  if (key === "Escape") return desk.stepBack();
  // A list box takes letters to find its options.
  if (target instanceof HTMLSelectElement) return;
  if (repeat || ctrlKey || altKey || metaKey) return;
  if (target instanceof Element && target.closest("dialog")) return;
  if (desk.steering.tool === "measure") steerTape(desk, event);

  const digit = Number(/^Digit([1-9])$/.exec(code)?.[1]);
  const talkgroup = [...desk.picture.talkgroups.keys()][digit - 1];
  if (talkgroup) desk.switchboard.choose(talkgroup, event.shiftKey);
  else if (
    key.toLowerCase() === "a" ||
    key === "ContextMenu" ||
    (key === "F10" && event.shiftKey)
  )
    offerActions(desk, event);
  else if (key.toLowerCase() === "c")
    void copyCoordinate(desk.toasts, desk.steering.indicated);
  else if (key.toLowerCase() === "n") desk.switchboard.next();
  else if (key.toLowerCase() === "r") void desk.recall.playLast();
}
