// A key combination as the desktop takes it ("Control+Shift+KeyT"), and as people read it.

type Stroke = Pick<
  KeyboardEvent,
  "code" | "ctrlKey" | "altKey" | "shiftKey" | "metaKey"
>;

const MODIFIER = /^(Control|Alt|Shift|Meta|OS)(Left|Right)$/;
const TYPING =
  /^(Shift\+)?(Key.|Digit.|Numpad.+|Arrow.+|Bracket.+|Intl.+|Space|Enter|Tab|Back.+|Delete|Minus|Equal|Comma|Period|Slash|Semicolon|Quote)$/;

/** Null while only modifiers are down. */
export function combinationOf(stroke: Stroke): string | null {
  if (!stroke.code || MODIFIER.test(stroke.code)) return null;
  return [
    stroke.ctrlKey && "Control",
    stroke.altKey && "Alt",
    stroke.shiftKey && "Shift",
    stroke.metaKey && "Super",
    stroke.code,
  ]
    .filter(Boolean)
    .join("+");
}

/** A global key works in every program, so one that is used in typing would transmit from any text field. */
export function isTypingKey(combination: string): boolean {
  return TYPING.test(combination);
}

export function keyInWords(combination: string): string {
  return combination
    .split("+")
    .map((part) => part.replace(/^(Key|Digit)/, "").replace("Control", "Ctrl"))
    .join(" + ");
}
