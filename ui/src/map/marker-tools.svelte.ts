// The effects behind drawing a marker's line, area or circle, and reshaping one.
import { untrack } from "svelte";
import { colorOf } from "../markers/appearance";
import type { Desk } from "../shell/desk.svelte";
import type { Drawing } from "./drawing";
import { figureDrawnBy } from "./tools";

export function offerMarkerTools(drawing: Drawing, desk: Desk): void {
  const { steering, marking } = desk;

  $effect(() => {
    const kind = figureDrawnBy(steering.tool);
    if (!kind || kind === "point") return;
    return drawing.drawFigure(kind, (figure) => {
      steering.tool = "select";
      desk.dialog = { kind: "marker", subject: { figure } };
    });
  });

  // By its id: the hub's echo of one drag must not snatch the next handle from the user's hand.
  const reshaped = $derived(steering.tool === "reshape" && marking.open?.id);
  $effect(() => {
    const marker = reshaped && untrack(() => marking.open);
    if (!marker) return;
    return drawing.reshapeFigure(
      marker.figure,
      colorOf(marker),
      async (figure) => {
        if (!(await marking.redraw(marker, figure)))
          steering.putAway("reshape");
      },
    );
  });
}
