// Keeps the zones' outlines on the map in step with the picture, rebuilding only those that changed.
import type L from "leaflet";
import type { MemberId, ZoneId, Zone } from "../api/generated/api";
import { colorOf } from "../zones/appearance";
import {
  contains,
  hasShape,
  mainBoundsOf,
  nearestShape,
  verticesIn,
  viewerOf,
  type Shape,
} from "../zones/shape";
import { FittedOutline } from "./detail/fitted-outline";
import { outlineOf, zoneStyle, type Outline } from "./outline";
import type { Caption } from "./scene";

interface Drawn {
  zone: Zone;
  /** On the copy of the world that is in view. */
  shape: Shape;
  outline: Outline;
  caption: Caption;
}

/** Past this, Leaflet would be slow to project and clip an outline whole. */
const MOST_PLAIN_VERTICES = 2000;

function outlineFor(shape: Shape, style: L.PathOptions): Outline {
  return "geometry" in shape && verticesIn(shape.geometry) > MOST_PLAIN_VERTICES
    ? new FittedOutline(shape.geometry, style)
    : outlineOf(shape, style);
}

function covers({ shape, outline }: Drawn, at: L.LatLng): boolean {
  return outline instanceof FittedOutline
    ? outline.contains(at)
    : contains(shape, at.lat, at.lng);
}

/** Whatever moves by itself is dashed, and a view is never filled. */
function styleOf(zone: Zone, open: boolean): L.PathOptions {
  const dashArray = zone.follows ? [7, 6] : undefined;
  return {
    ...zoneStyle(colorOf(zone), open),
    dashArray,
    fill: !viewerOf(zone),
  };
}

export class ZoneLayer {
  readonly #map: L.Map;
  readonly #drawn = new Map<ZoneId, Drawn>();
  #hidden: ZoneId | null = null;
  #nearLon = 0;

  constructor(map: L.Map) {
    this.#map = map;
  }

  get captions(): Caption[] {
    return [...this.#drawn.values()].map(({ caption }) => caption);
  }

  show(
    zones: ReadonlyMap<ZoneId, Zone>,
    open: ZoneId | null,
    me: MemberId | null,
    nearLon: number,
  ): void {
    const turned = nearLon !== this.#nearLon;
    this.#nearLon = nearLon;
    for (const [id, { zone, shape, outline }] of this.#drawn) {
      const displaced = turned && nearestShape(shape, nearLon) !== shape;
      if (zones.get(id) === zone && !displaced) continue;
      outline.remove();
      this.#drawn.delete(id);
    }
    for (const [id, zone] of zones) {
      // This console's own view is marked by a frame, which does not lag behind a pan.
      if (!hasShape(zone) || viewerOf(zone) === me) continue;
      const { outline } = this.#drawn.get(id) ?? this.#prepare(zone);
      outline.setStyle(styleOf(zone, id === open));
      if (id !== this.#hidden) outline.addTo(this.#map);
    }
  }

  /** Leaves a zone out while its handles draw it. Returns a way to bring it back. */
  hide(id: ZoneId): () => void {
    this.#hidden = id;
    this.#drawn.get(id)?.outline.remove();
    return () => {
      this.#hidden = null;
      this.#drawn.get(id)?.outline.addTo(this.#map);
    };
  }

  /** The smallest zone under the point, as a larger one can always be clicked somewhere else. A view would take every click. */
  zoneAt(at: L.LatLng): ZoneId | null {
    const under = [...this.#drawn.values()]
      .filter((drawn) => !viewerOf(drawn.zone) && covers(drawn, at))
      .sort((a, b) => a.zone.area_m2 - b.zone.area_m2);
    return under[0]?.zone.id ?? null;
  }

  #prepare(zone: Zone): Drawn {
    const shape = nearestShape(zone, this.#nearLon);
    const text = viewerOf(zone) ? `${zone.name} · follows a view` : zone.name;
    const drawn = {
      zone,
      shape,
      outline: outlineFor(shape, styleOf(zone, false)),
      caption: { text, color: colorOf(zone), bounds: mainBoundsOf(shape) },
    };
    this.#drawn.set(zone.id, drawn);
    return drawn;
  }
}
