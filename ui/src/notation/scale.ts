// The scale bar in the map's corner.
import { longUnit, shortUnit } from "./quantities";

const EQUATOR_M = 40_075_017;
const LONGEST_BAR_PX = 90;

/** The longest round distance that fits the bar. */
export function scaleBar(
  lat: number,
  zoom: number,
): { widthPx: number; label: string } {
  const metresPerPx =
    (EQUATOR_M * Math.cos((lat * Math.PI) / 180)) / (256 * 2 ** zoom);
  const roomM = metresPerPx * LONGEST_BAR_PX;
  const unit = roomM < longUnit().metres ? shortUnit() : longUnit();
  const room = roomM / unit.metres;
  const decade = 10 ** Math.floor(Math.log10(room));
  const amount = decade * ([5, 2].find((step) => step * decade <= room) ?? 1);
  return {
    widthPx: Math.round((amount * unit.metres) / metresPerPx),
    label: `${amount.toLocaleString("en")} ${unit.symbol}`,
  };
}
