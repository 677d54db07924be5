// The effects behind the tool in hand, and the handles on the open zone.
import type L from "leaflet";
import { untrack } from "svelte";
import { movedTo } from "../markers/figure";
import { wrapped } from "../notation/degrees";
import { roundedPlace } from "../selectors/conditions";
import type { Desk } from "../shell/desk.svelte";
import { token } from "../theme/tokens";
import { colorOf } from "../zones/appearance";
import {
  anchorOf,
  boundsOfZones,
  hasHandles,
  nearestShape,
  shapeOf,
} from "../zones/shape";
import type { Drawing } from "./drawing";
import { startLasso } from "./lasso";
import { offerMarkerTools } from "./marker-tools.svelte";
import { RadiusHandle } from "./radius-handle";
import type { Stage } from "./stage";
import { offerTape } from "./tape-line.svelte";
import type { Tool } from "./tools";

const ONE_CLICK: Tool[] = ["around", "console", "marker", "move", "point"];

export function offerTools(stage: Stage, desk: Desk): void {
  const { steering, selection, zoning, marking, toasts, picture, actions } =
    desk;
  let drawing = $state.raw<Drawing | null>(null);

  const needed = $derived(steering.drawn || steering.tool !== "select");
  $effect(() => {
    if (!needed || drawing) return;
    let wanted = true;
    import("./drawing").then(
      ({ Drawing }) => wanted && (drawing = new Drawing(stage.map)),
      (error: unknown) =>
        toasts.failed(
          "The drawing tools did not load. Reload the console.",
          error,
        ),
    );
    return () => (wanted = false);
  });

  function useOnClick({ latlng, containerPoint }: L.LeafletMouseEvent) {
    const place = roundedPlace(wrapped({ lat: latlng.lat, lon: latlng.lng }));
    if (steering.tool === "around") {
      const member = picture.members.get(
        stage.sprites.scene.memberAt(containerPoint) ?? "",
      );
      if (!member) return;
      void zoning.createAround(member);
    } else if (steering.tool === "console") void actions.placeConsole(place);
    else if (steering.tool === "marker")
      desk.dialog = { kind: "marker", subject: { figure: { point: place } } };
    else if (steering.tool === "move" && marking.open)
      void marking.redraw(marking.open, movedTo(marking.open.figure, place));
    else if (steering.tool === "point") steering.onPoint(place);
    steering.tool = "select";
  }

  $effect(() => {
    const { tool } = steering;
    if (tool === "lasso") {
      return startLasso(stage.map, (loop, adding) => {
        selection.pick(stage.sprites.scene.membersWithin(loop), adding);
        steering.tool = "select";
      });
    }
    if (tool === "measure") return offerTape(stage.map, desk.tape);
    if (tool === "hole" || tool === "part") {
      return drawing?.draw("polygon", (drawn) => {
        steering.tool = "select";
        if (zoning.open) void zoning.amend(zoning.open, tool, drawn);
      });
    }
    if (ONE_CLICK.includes(tool)) {
      stage.map.on("click", useOnClick);
      return () => stage.map.off("click", useOnClick);
    }
    if (tool !== "polygon" && tool !== "circle") return;
    return drawing?.draw(tool, async (shape) => {
      steering.tool = "select";
      await zoning.saveShape(null, shape);
      // The new zone's panel may have opened over it.
      if (zoning.open && !zoning.unsaved)
        steering.reveal(boundsOfZones([zoning.open]));
    });
  });

  $effect(() => {
    if (drawing) offerMarkerTools(drawing, desk);
  });

  const handled = $derived.by(() => {
    const { unsaved, open } = zoning;
    if (steering.tool !== "select") return null;
    if (unsaved)
      return { zone: unsaved.zone, shape: unsaved.shape, color: token("warn") };
    return open && !open.follows && hasHandles(open)
      ? {
          zone: open.id,
          shape: nearestShape(shapeOf(open), steering.nearLon),
          color: colorOf(open),
        }
      : null;
  });
  // A push or a rename replaces the zone, and must not snatch a handle from the user's hand.
  const appearance = $derived(JSON.stringify(handled));

  $effect(() => {
    const target = appearance && untrack(() => handled);
    if (!drawing || !target) return;
    const { zone, shape, color } = target;
    const unhide = zone ? stage.zones.hide(zone) : null;
    const stop = drawing.reshape(
      shape,
      color,
      (changed) => void zoning.saveShape(zone, changed),
    );
    return () => {
      stop();
      unhide?.();
    };
  });

  const moving = $derived(
    steering.tool === "select" && zoning.open && anchorOf(zoning.open)
      ? zoning.open
      : null,
  );
  const movingColor = $derived(moving && colorOf(moving));
  $effect(() => {
    if (!movingColor) return;
    const handle = new RadiusHandle(stage.map, movingColor, (radius_m) => {
      const member = moving && anchorOf(moving);
      if (moving && member)
        void zoning.alter(moving, { around: { member, radius_m } });
    });
    $effect(() => {
      const shape = moving && nearestShape(moving, steering.nearLon);
      if (shape && "circle" in shape) handle.follow(shape.circle);
    });
    return () => handle.remove();
  });
}
