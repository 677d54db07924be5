import { expect, test, vi } from "vitest";
import { project } from "./mercator";
import { Scene, type Viewport } from "./scene";
import type { Drawing, SpriteCache } from "./sprite-cache";
import type { Unit } from "./units";

// There is no canvas here to measure text with.
vi.mock("./label-drawing", () => ({
  unitLabel: (key: string) => ({ key, width: 60, height: 18 }),
}));

const WORLD = 256 * 2 ** 16;
const view: Viewport = {
  world: WORLD,
  left: WORLD / 2 - 400,
  top: WORLD / 2 - 300,
  width: 800,
  height: 600,
  ratio: 1,
};
const lonAt = (px: number) => (px / WORLD) * 360;

function unit(id: string, px: number, rest: Partial<Unit> = {}): Unit {
  const look = {
    discipline: "fire",
    stale: false,
    doubtful: false,
    selected: false,
    voice: null,
    sensor: false,
    distress: false,
    highlighted: false,
  } as const;
  return { id, label: id, lat: 0, lon: lonAt(px), ...look, ...rest };
}

function sceneOf(units: Unit[], viewport = view): Scene {
  const scene = new Scene();
  scene.setUnits(units, 0);
  scene.advance(viewport, 0);
  return scene;
}

function labelsIn(scene: Scene): string[] {
  const keys: string[] = [];
  const sprites = {
    get: ({ key }: Drawing) => void keys.push(key),
  } as unknown as SpriteCache;
  scene.placeLabels(view);
  scene.paint({} as CanvasRenderingContext2D, sprites, 1);
  return keys.filter((key) => !key.startsWith("fire"));
}

test("nothing needs painting while nothing changes", () => {
  const scene = sceneOf([unit("a", 0)]);
  expect(scene.setUnits([unit("a", 0)], 1000)).toBe(false);
  expect(scene.advance(view, 1000)).toEqual({ shifted: false, gliding: false });
  expect(scene.setUnits([unit("a", 0, { stale: true })], 2000)).toBe(true);
});

test("an icon glides at the pace of its fixes, and is clicked where it is drawn", () => {
  const scene = sceneOf([unit("a", 0)]);
  scene.move("a", 0, lonAt(100), 1000);
  expect(scene.advance(view, 1500)).toEqual({ shifted: true, gliding: true });
  expect([400, 450, 500].map((x) => scene.memberAt({ x, y: 300 }))).toEqual([
    null,
    "a",
    null,
  ]);
  expect(scene.advance(view, 2000).gliding).toBe(false);
});

test("a label that is hemmed in is dropped, unless its member is talking", () => {
  const row = (voice: Unit["voice"]) =>
    sceneOf([unit("a", -30), unit("b", 0, { voice }), unit("c", 30)]);
  expect(labelsIn(row(null))).toEqual(["a", "c"]);
  expect(labelsIn(row("talking"))).toContain("b");
});

test("a lasso takes those inside its loop", () => {
  const loop = [
    { x: 350, y: 250 },
    { x: 480, y: 300 },
    { x: 350, y: 350 },
  ];
  expect(sceneOf([unit("a", 0), unit("b", 100)]).membersWithin(loop)).toEqual([
    "a",
  ]);
});

test("a member just past the antimeridian is drawn beside it", () => {
  const atDateLine = { ...view, left: project(0, 180).x * WORLD - 400 };
  const scene = sceneOf([unit("a", 0, { lon: -180 + lonAt(50) })], atDateLine);
  expect(scene.memberAt({ x: 450, y: 300 })).toBe("a");
});
