// The effects behind the tool in hand, and the handles on the open zone.
import { untrack } from "svelte";
import type { Desk } from "../shell/desk.svelte";
import { token } from "../theme/tokens";
import { colorOf } from "../zones/appearance";
import { boundsOfZones, hasHandles, shapeOf } from "../zones/shape";
import type { Drawing } from "./drawing";
import { startLasso } from "./lasso";
import type { Stage } from "./stage";

export function offerTools(
  stage: Stage,
  { steering, selection, zoning, toasts }: Desk,
): void {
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

  $effect(() => {
    const { tool } = steering;
    if (tool === "select") return;
    if (tool === "lasso") {
      return startLasso(stage.map, (loop, adding) => {
        selection.pick(stage.sprites.scene.membersWithin(loop), adding);
        steering.tool = "select";
      });
    }
    return drawing?.draw(tool, async (shape) => {
      steering.tool = "select";
      await zoning.saveShape(null, shape);
      // The new zone's panel may have opened over it.
      if (zoning.open && !zoning.unsaved)
        steering.reveal(boundsOfZones([zoning.open]));
    });
  });

  const handled = $derived.by(() => {
    const { unsaved, open } = zoning;
    if (steering.tool !== "select") return null;
    if (unsaved)
      return { zone: unsaved.zone, shape: unsaved.shape, color: token("warn") };
    return open && hasHandles(open)
      ? { zone: open.id, shape: shapeOf(open), color: colorOf(open) }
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
}
