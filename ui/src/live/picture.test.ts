import { expect, test } from "vitest";
import {
  changes,
  fix,
  marker,
  member,
  pictureOf,
  snapshot,
  transmission,
  zone,
} from "./examples";

const engine = member("m2", "Engine 4");

test("ages follow the hub's clock, however wrong the local one is", () => {
  let localMs = 5;
  const picture = pictureOf(
    { members: [{ ...engine, position: fix(10) }] },
    () => localMs,
  );
  expect(picture.fixOf(engine)).toMatchObject({ ageMs: 10_000, stale: false });

  localMs += 51_000;
  picture.tick();
  expect(picture.fixOf(engine)).toMatchObject({ ageMs: 61_000, stale: true });
});

test("a move reaches the map without disturbing the roster", () => {
  const picture = pictureOf({ members: [engine] });
  const { roster } = picture;
  const seen: number[] = [];
  picture.positions.watch((_, { lat }) => seen.push(lat));

  picture.apply(
    changes({ moves: [{ member: "m2", position: { ...fix(), lat: 61 } }] }),
  );

  expect(seen).toEqual([61]);
  expect(picture.fixOf(engine)?.lat).toBe(61);
  expect(picture.roster).toBe(roster);
});

test("a first fix does change the roster", () => {
  const picture = pictureOf({ members: [{ ...engine, position: null }] });
  picture.apply(changes({ moves: [{ member: "m2", position: fix() }] }));
  expect(picture.roster[0]?.position).toEqual(fix());
});

test("who is inside follows the members' zones", () => {
  const picture = pictureOf({ members: [engine], zones: [zone("z1", "Hot")] });
  picture.apply(changes({ members: [{ ...engine, zones: ["z1"] }] }));
  expect(picture.inside("z1").map(({ id }) => id)).toEqual(["m2"]);

  picture.apply(changes({ removed_members: ["m2"] }));
  expect(picture.inside("z1")).toEqual([]);
  expect(picture.fixOf(engine)).toBeNull();
});

test("a snapshot replaces everything, running calls included", () => {
  const picture = pictureOf({ members: [engine], zones: [zone("z1", "Hot")] });
  picture.apply(transmission("x1", "m1", ["m2"]));
  expect([...picture.talking, ...picture.addressed]).toEqual(["m1", "m2"]);

  picture.apply(snapshot({ recording: false }));
  expect([
    picture.members.size,
    picture.zones.size,
    picture.talking.size,
  ]).toEqual([0, 0, 0]);
  expect(picture.recording).toBe(false);
});

test("markers follow the stream, and other changes leave them untouched", () => {
  const picture = pictureOf({
    members: [engine],
    markers: [marker("g1", "Hydrant")],
  });
  const { markers } = picture;
  picture.apply(changes({ moves: [{ member: "m2", position: fix() }] }));
  expect(picture.markers).toBe(markers);

  picture.apply(
    changes({ markers: [marker("g2", "Gate")], removed_markers: ["g1"] }),
  );
  expect([...picture.markers.keys()]).toEqual(["g2"]);
  picture.apply(snapshot());
  expect(picture.markers.size).toBe(0);
});
