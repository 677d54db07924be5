import { expect, test } from "vitest";
import { Turnstile } from "./turnstile";
import { credits } from "./wording";

test("a credit is given once, however many maps owe it", () => {
  const osm = "© OpenStreetMap";
  const longer = "© OpenMapTiles © OpenStreetMap contributors";
  expect(credits([osm, longer, "", "County GIS", "County GIS"])).toBe(
    `${longer} · County GIS`,
  );
});

test("a turnstile holds work back, drops what is no longer wanted, and outlives failures", async () => {
  const turnstile = new Turnstile(1);
  const begun: string[] = [];
  const work = (name: string) => async () => void begun.push(name);
  let fail = () => {};
  const unwanted = new AbortController();
  const all = Promise.allSettled([
    turnstile.pass(() => new Promise((_, reject) => (fail = reject))),
    turnstile.pass(work("panned away"), unwanted.signal),
    turnstile.pass(work("in view")),
  ]);
  unwanted.abort();
  expect(begun).toEqual([]);

  fail();
  await all;
  await turnstile.pass(work("later"));
  expect(begun).toEqual(["in view", "later"]);
});
