// Text as a QR code: one SVG path, on a grid of one unit for each module.
import { encode } from "uqr";

/** The standard's quiet zone. */
const BORDER = 4;
/** Past this, larger modules help a camera more than spare data does. */
const LONG = 200;

export function qrOf(text: string): { modules: number; path: string } {
  const { size, data } = encode(text, {
    ecc: text.length > LONG ? "L" : "M",
    border: BORDER,
  });
  const squares = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  return { modules: size, path: squares.join("") };
}
