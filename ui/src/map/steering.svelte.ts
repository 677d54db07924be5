// How the rest of the console steers the map without knowing Leaflet: the tool in hand and where to look.
import type { MemberId, Place } from "../api/generated/api";
import { around, type Bounds } from "../zones/shape";
import type { Tool } from "./tools";

export interface View {
  lat: number;
  lon: number;
  zoom: number;
}

export interface Destination {
  bounds: Bounds;
  manner: "show" | "reveal" | "visit";
}

export interface Pointer {
  lat: number;
  lon: number;
  overMember: boolean;
  overMarker: boolean;
}

const HIGHLIGHT_MS = 3600;
const COARSE_DEGREES = 30;

export class Steering {
  /** Whether the first full frame is on screen. Anything that can wait, waits for this. */
  drawn = $state(false);
  view = $state.raw<View | null>(null);
  /** What is on screen. Its longitudes run past ±180 on a map that has been panned round the world. */
  bounds = $state.raw<Bounds | null>(null);
  pointer = $state.raw<Pointer | null>(null);
  tool = $state<Tool>("select");
  destination = $state.raw<Destination | null>(null);
  /** Those whom the map is pointing out. */
  highlighted = $state.raw<MemberId[]>([]);
  #highlightTimer: ReturnType<typeof setTimeout> | undefined;

  /** Who is told of the click that the point tool waits for. */
  onPoint: (place: Place) => void = () => {};

  readonly centre: Place = $derived(this.view ?? { lat: 0, lon: 0 });
  /** Under the pointer, or else in the middle. */
  readonly indicated: Place = $derived(this.pointer ?? this.centre);
  /** Tells which copy of the world is in view, and is coarse so that few pans redraw anything. */
  readonly nearLon = $derived(
    COARSE_DEGREES * Math.round(this.centre.lon / COARSE_DEGREES),
  );

  pickPoint(onPoint: (place: Place) => void): void {
    this.onPoint = onPoint;
    this.tool = "point";
  }

  putAway(...tools: Tool[]): void {
    if (tools.includes(this.tool)) this.tool = "select";
  }

  /** Frames the place. */
  show(bounds: Bounds | null): void {
    if (bounds) this.destination = { bounds, manner: "show" };
  }

  /** Frames the place, unless all of it is in view already. */
  reveal(bounds: Bounds | null): void {
    if (bounds) this.destination = { bounds, manner: "reveal" };
  }

  /** Goes into the middle of a region, unless the map is there already. */
  visit(bounds: Bounds): void {
    this.destination = { bounds, manner: "visit" };
  }

  /** Points them out for a moment, since a map that has them in view does not move. */
  highlight(members: MemberId[]): void {
    this.highlighted = members;
    clearTimeout(this.#highlightTimer);
    this.#highlightTimer = setTimeout(
      () => (this.highlighted = []),
      HIGHLIGHT_MS,
    );
  }

  revealPoint(at: { lat: number; lon: number } | null): void {
    if (at) this.reveal(around(at.lat, at.lon));
  }
}
