// Keeps the zones' outlines on the map in step with the picture, rebuilding only those that changed.
import type L from "leaflet";
import type { ZoneId, Zone } from "../api/generated/api";
import { colorOf } from "../zones/appearance";
import { mainBoundsOf, contains } from "../zones/shape";
import { outlineOf, zoneStyle, type Outline } from "./outline";
import type { Caption } from "./scene";

interface Drawn {
  zone: Zone;
  outline: Outline;
  caption: Caption;
}

export class ZoneLayer {
  readonly #map: L.Map;
  readonly #drawn = new Map<ZoneId, Drawn>();
  #hidden: ZoneId | null = null;

  constructor(map: L.Map) {
    this.#map = map;
  }

  get captions(): Caption[] {
    return [...this.#drawn.values()].map(({ caption }) => caption);
  }

  show(zones: ReadonlyMap<ZoneId, Zone>, open: ZoneId | null): void {
    for (const [id, { zone, outline }] of this.#drawn) {
      if (zones.get(id) === zone) continue;
      outline.remove();
      this.#drawn.delete(id);
    }
    for (const [id, zone] of zones) {
      const { outline } = this.#drawn.get(id) ?? this.#prepare(zone);
      outline.setStyle(zoneStyle(colorOf(zone), id === open));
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

  /** The smallest zone under the point, as a larger one can always be clicked somewhere else. */
  zoneAt({ lat, lng }: L.LatLng): ZoneId | null {
    const under = [...this.#drawn.values()]
      .filter(({ zone }) => contains(zone, lat, lng))
      .sort((a, b) => a.zone.area_m2 - b.zone.area_m2);
    return under[0]?.zone.id ?? null;
  }

  #prepare(zone: Zone): Drawn {
    const color = colorOf(zone);
    const drawn = {
      zone,
      outline: outlineOf(zone, zoneStyle(color, false)),
      caption: { text: zone.name, color, bounds: mainBoundsOf(zone) },
    };
    this.#drawn.set(zone.id, drawn);
    return drawn;
  }
}
