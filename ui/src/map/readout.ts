// The figures in the map's corner.

const EQUATOR_M = 40_075_017;
const LONGEST_BAR_PX = 90;

export function formatCoordinate(lat: number, lon: number): string {
  const wrapped = lon - 360 * Math.round(lon / 360);
  return `${lat.toFixed(5)}, ${wrapped.toFixed(5)}`;
}

/** The longest round distance that fits the bar. */
export function scaleBar(
  lat: number,
  zoom: number,
): { widthPx: number; label: string } {
  const metresPerPx =
    (EQUATOR_M * Math.cos((lat * Math.PI) / 180)) / (256 * 2 ** zoom);
  const room = metresPerPx * LONGEST_BAR_PX;
  const decade = 10 ** Math.floor(Math.log10(room));
  const metres = decade * ([5, 2].find((step) => step * decade <= room) ?? 1);
  return {
    widthPx: Math.round(metres / metresPerPx),
    label: metres < 1000 ? `${metres} m` : `${metres / 1000} km`,
  };
}
