import { expect, test, vi } from "vitest";
import { pretendHub, refusal } from "../api/pretend";
import { Lookup } from "./lookup.svelte";
import { matcher, ranker, startMatcher } from "./matching";

const NEAR = { lat: 60, lon: 25 };
const NO_PLACES = { items: [], next: null };

const lookupOf = (locate: (route: string) => unknown) =>
  new Lookup(
    pretendHub((route) =>
      route.startsWith("GET /places") ? NO_PLACES : locate(route),
    ).finding,
  );

test("a late answer does not overwrite a newer one, and an old one is gone at the next key", async () => {
  let answerFirst: (location: unknown) => void = () => {};
  const slow = new Promise((answer) => (answerFirst = answer));
  const lookup = lookupOf((route) =>
    route.includes("first") ? slow : { lat: 2 },
  );
  const first = lookup.ask("first", NEAR);
  await lookup.ask("second", NEAR);
  answerFirst({ lat: 1 });
  await first;
  expect(lookup.answers).toMatchObject({ location: { lat: 2 }, awaited: 0 });
  void lookup.ask("third", NEAR);
  expect(lookup.answers.location).toBeNull();
});

test("ordinary words are no fault, and a bad coordinate is", async () => {
  const lookup = lookupOf((route) =>
    route.includes("engine")
      ? refusal(422, "not_a_coordinate")
      : refusal(422, "bad_coordinate", "a latitude ends at 90"),
  );
  await lookup.ask("engine", NEAR);
  expect(lookup.answers.problems).toEqual([]);
  await lookup.ask("95N 20E", NEAR);
  expect(lookup.answers.problems).toEqual(["a latitude ends at 90"]);
});

test("addresses are asked for only on request, and once for two clicks", async () => {
  const addresses = vi.fn(() => NO_PLACES);
  const lookup = lookupOf((route) =>
    route.startsWith("GET /addresses") ? addresses() : null,
  );
  await lookup.ask("Main Street 1", NEAR);
  expect(addresses).not.toHaveBeenCalled();
  await Promise.all([1, 2].map(() => lookup.askOnline("Main Street 1", NEAR)));
  expect(addresses).toHaveBeenCalledOnce();
});

test("words match in any order and without accents, and the closest name ranks first", () => {
  expect(matcher("post TOOLO")("Töölö command post")).toBe(true);
  expect(
    ["all call", "all-c", "ll"].map((text) => startMatcher(text)("All-call")),
  ).toEqual([true, true, false]);
  expect(["Hot", "Hot zone", "Very hot", "Shot"].map(ranker("hot"))).toEqual([
    0, 1, 2, 3,
  ]);
});
