import { expect, test, vi } from "vitest";
import type { Marker } from "../api/generated/api";
import { marker } from "../live/examples";
import { MarkerScene } from "./marker-scene";

// There is no canvas here to measure text with.
vi.mock("./label-drawing", () => ({
  markerLabel: (key: string) => ({ key, width: 60, height: 18 }),
}));

const WORLD = 256 * 2 ** 16;
/** By pixels on the screen, whose corner is on the equator. */
const at = (x: number, y: number) => ({
  lat: (-y / WORLD) * 360,
  lon: (x / WORLD) * 360,
});

function sceneOf(markers: Marker[], open: string | null = null): MarkerScene {
  const scene = new MarkerScene();
  scene.arrange(markers, open, {
    world: WORLD,
    left: WORLD / 2,
    top: WORLD / 2,
    width: 800,
    height: 600,
    ratio: 1,
  });
  return scene;
}

test("a marker is hit by its diamond, its name or its outline, and an area also from inside", () => {
  const scene = sceneOf([
    marker("g1", "Hydrant", { point: at(100, 100) }),
    marker("g2", "Yard", {
      area: [at(300, 300), at(500, 300), at(500, 500), at(300, 500)],
    }),
  ]);
  const hits = [
    [104, 103],
    [150, 100],
    [297, 400],
    [400, 400],
  ].map(([x = 0, y = 0]) => scene.markerAt({ x, y }));
  expect(hits).toEqual(["g1", "g1", "g2", null]);
  expect(scene.markerAround({ x: 400, y: 400 })).toBe("g2");
  expect(scene.markerAround({ x: 200, y: 400 })).toBeNull();
});

test("a long line is cut to the screen, and named there", () => {
  const [line] = sceneOf([
    marker("g1", "Route", { line: [at(-900_000, 200), at(900_000, 200)] }),
  ]).shown;
  expect(line?.runs.map((run) => run.map(({ x }) => x))).toEqual([[-12, 812]]);
  expect(line?.name?.box.left).toBe(408);
});

test("of a heap one is painted, which is the open one, and nothing out of view", () => {
  const heap = Array.from({ length: 5000 }, (_, n) =>
    marker(`g${n}`, "Cone", { point: at(60, 60) }),
  );
  const far = marker("far", "Far", { point: at(5000, 60) });
  expect(
    sceneOf([...heap, far], "g7").shown.map(({ marker }) => marker.id),
  ).toEqual(["g7"]);
});
