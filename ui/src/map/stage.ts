// The Leaflet map with its layers, behind methods that speak of members, zones and bounds.
import L from "leaflet";
import "leaflet/dist/leaflet.css";
import "./leaflet-theme.css";
import type { MarkerId, MemberId, Place, ZoneId } from "../api/generated/api";
import type { Spot } from "../controls/menu";
import { nearestBounds, type Bounds } from "../zones/shape";
import { MAX_ZOOM } from "./basemap";
import { CasedCanvas } from "./cased-canvas";
import { MarkerLayer } from "./marker-layer";
import { SpriteLayer } from "./sprite-layer";
import type { Destination, Pointer, View } from "./steering.svelte";
import { ZoneLayer } from "./zone-layer";

export interface Click {
  member: MemberId | null;
  marker: MarkerId | null;
  zone: ZoneId | null;
  place: Place;
  zoom: number;
  adding: boolean;
}

export interface StageListener {
  viewed(view: View, bounds: Bounds): void;
  askedAbout(member: MemberId, at: Spot): void;
  /** A right click on nobody. */
  askedWhere?(place: Place): void;
  pointed(at: Pointer | null): void;
  clicked(click: Click): void;
}

const WORLD: View = { lat: 30, lon: 10, zoom: 2 };
const STREET_ZOOM = 16;
const CLOSEST_FIT = 17;
const FIT_MARGIN_PX = 36;

function corners({ west, south, east, north }: Bounds): L.LatLngBounds {
  return L.latLngBounds([south, west], [north, east]);
}

export class Stage {
  readonly map: L.Map;
  readonly sprites: SpriteLayer;
  readonly zones: ZoneLayer;
  readonly markers: MarkerLayer;
  readonly #resizing: ResizeObserver;

  constructor(
    element: HTMLElement,
    remembered: View | null,
    listener: StageListener,
  ) {
    const { lat, lon, zoom } = remembered ?? WORLD;
    const map = L.map(element, {
      center: [lat, lon],
      zoom,
      minZoom: 2,
      maxZoom: MAX_ZOOM,
      renderer: new CasedCanvas({ padding: 0.3 }),
      // Shift belongs to selecting; the controls and the credit are the console's own, and stay text.
      boxZoom: false,
      zoomControl: false,
      attributionControl: false,
      // A double click closes a polygon.
      doubleClickZoom: false,
      fadeAnimation: false,
      trackResize: false,
      wheelPxPerZoomLevel: 120,
    });
    this.map = map;
    this.sprites = new SpriteLayer(map);
    this.zones = new ZoneLayer(map);
    this.markers = new MarkerLayer(map);
    // When a panel opens the map loses an edge; nothing under the pointer may shift.
    this.#resizing = new ResizeObserver(() =>
      map.invalidateSize({ pan: false }),
    );
    this.#resizing.observe(element);

    const report = () => {
      const { lat, lng } = map.getCenter();
      const seen = map.getBounds();
      listener.viewed(
        { lat, lon: lng, zoom: map.getZoom() },
        {
          west: seen.getWest(),
          south: seen.getSouth(),
          east: seen.getEast(),
          north: seen.getNorth(),
        },
      );
    };
    map.on("moveend", report);
    // The map can move under a pointer that is still, and its coordinate may be read out.
    let pointer: L.Point | null = null;
    const point = (at: L.Point | null) => {
      pointer = at;
      if (!at) return listener.pointed(null);
      const { lat, lng } = map.containerPointToLatLng(at);
      const overMember = this.sprites.scene.memberAt(at) !== null;
      const overMarker = this.markers.scene.markerAt(at) !== null;
      listener.pointed({ lat, lon: lng, overMember, overMarker });
    };
    // Not Leaflet's event: its canvas drops moves that come quickly, and the last may be among them.
    element.addEventListener("mousemove", (event) =>
      point(map.mouseEventToContainerPoint(event)),
    );
    map.on("moveend", () => point(pointer));
    element.addEventListener("pointerleave", () => point(null));
    // A click is only a pick if its press was: the one that ends a lasso or a drawing is not.
    let picking = false;
    map.on("mousedown", () => (picking = element.dataset.tool === "select"));
    map.on("click", (event) => {
      if (!picking) return;
      picking = false;
      const { shiftKey, ctrlKey, metaKey } = event.originalEvent;
      const at = event.containerPoint;
      const zone = this.zones.zoneAt(event.latlng);
      const { scene } = this.markers;
      listener.clicked({
        member: this.sprites.scene.memberAt(at),
        // A zone has only its inside to be clicked by, and a marker has its outline too.
        marker: scene.markerAt(at) ?? (zone ? null : scene.markerAround(at)),
        zone,
        place: { lat: event.latlng.lat, lon: event.latlng.lng },
        zoom: map.getZoom(),
        adding: shiftKey || ctrlKey || metaKey,
      });
    });
    map.on("contextmenu", ({ containerPoint, latlng, originalEvent }) => {
      const member = this.sprites.scene.memberAt(containerPoint);
      const { clientX: x, clientY: y, target } = originalEvent;
      // On a handle, a right click removes the corner.
      const onHandle =
        target instanceof Element && target.matches(".marker-icon");
      if (onHandle || element.dataset.tool !== "select") return;
      if (member) listener.askedAbout(member, { x, y });
      else listener.askedWhere?.({ lat: latlng.lat, lon: latlng.lng });
    });
    report();
  }

  /** Jumps rather than flies: every zoom on the way would have its tiles painted. */
  go({ bounds, manner }: Destination): void {
    const { map } = this;
    map.invalidateSize({ pan: false });
    const target = corners(nearestBounds(bounds, map.getCenter().lng));
    if (manner === "visit") {
      const zoom = Math.min(STREET_ZOOM, map.getBoundsZoom(target, true));
      const there =
        target.contains(map.getCenter()) && map.getZoom() >= zoom - 1;
      if (!there) map.setView(target.getCenter(), zoom, { animate: false });
    } else if (manner === "show" || !this.#shows(target)) {
      const maxZoom =
        manner === "show" ? CLOSEST_FIT : Math.max(map.getZoom(), STREET_ZOOM);
      map.fitBounds(target, {
        padding: [FIT_MARGIN_PX, FIT_MARGIN_PX],
        maxZoom,
        animate: false,
      });
    }
  }

  /** Whether the place is in view, and near enough to be more than a speck. */
  #shows(target: L.LatLngBounds): boolean {
    const { map } = this;
    const ideal = Math.min(STREET_ZOOM, map.getBoundsZoom(target));
    return (
      map.getZoom() >= ideal - 3 && map.getBounds().pad(-0.03).contains(target)
    );
  }

  /** Frames the place as large as it can be, even if that crops its rim. */
  closeIn(bounds: Bounds): void {
    this.map.fitBounds(corners(bounds).pad(-0.08), {
      maxZoom: CLOSEST_FIT,
      animate: false,
    });
  }

  zoomBy(steps: number): void {
    this.map.setZoom(this.map.getZoom() + steps);
  }

  remove(): void {
    this.#resizing.disconnect();
    this.map.remove();
  }
}
