<!-- The map itself: keeps Leaflet in step with the picture, and turns clicks into selections. -->
<script lang="ts">
  import { onMount } from "svelte";
  import type { Position } from "../api/generated/api";
  import { pinByHand } from "../search/pin";
  import { useDesk } from "../shell/desk.svelte";
  import { followView, frameView } from "./frame-view.svelte";
  import { offerTools } from "./offer-tools.svelte";
  import { pick } from "./picking";
  import { showFeatures } from "./show-features.svelte";
  import { showMarks } from "./show-marks.svelte";
  import { showPicture } from "./show-picture.svelte";
  import { Stage } from "./stage";

  const desk = useDesk();
  const { steering, selection, marking, overlays, preferences } = desk;
  let element: HTMLElement;
  let stage: Stage | undefined;

  // Their cards share a corner.
  $effect(() => {
    if (selection.ids.size === 0) return;
    marking.close();
    overlays.close();
  });

  onMount(() => {
    const created = new Stage(element, preferences.kept.view, {
      clicked: (click) => pick(desk, click),
      askedWhere: (place) => (desk.pin = pinByHand(place)),
      viewed(view, bounds) {
        steering.view = view;
        steering.bounds = bounds;
      },
      askedAbout: (member, at) => desk.actions.offer(member, selection.ids, at),
      pointed: (pointer) => (steering.pointer = pointer),
    });
    stage = created;
    const stopFollowing = $effect.root(() => {
      frameView(created, desk);
      showPicture(created, desk);
      showFeatures(created.map, desk);
      showMarks(created, desk);
      followView(desk);
      offerTools(created, desk);
    });
    return () => {
      stopFollowing();
      created.remove();
    };
  });

  export function zoomBy(steps: number): void {
    stage?.zoomBy(steps);
  }

  export function inTopRight(
    { lat, lon }: Position,
    corner: { width: number; height: number },
  ): boolean {
    const at = stage?.map.latLngToContainerPoint([lat, lon]);
    if (!at) return false;
    const fromRight = element.clientWidth - at.x;
    return (
      fromRight > 0 &&
      fromRight < corner.width &&
      at.y > 0 &&
      at.y < corner.height
    );
  }
</script>

<div
  bind:this={element}
  role="application"
  aria-label="Map. The arrow keys pan; plus and minus zoom."
  data-testid="map"
  data-view={steering.view &&
    `${steering.view.lat.toFixed(7)},${steering.view.lon.toFixed(7)},${steering.view.zoom}`}
  data-tool={steering.tool}
  data-over-member={steering.pointer?.overMember}
  data-over-marker={steering.pointer?.overMarker}
></div>
