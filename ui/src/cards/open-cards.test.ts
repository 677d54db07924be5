import { expect, test } from "vitest";
import type { Card, Update } from "../api/generated/api";
import { snapshot } from "../live/examples";
import { OpenCard, OpenCards, type Wanted } from "./open-cards.svelte";

function pushed(card: Card, as: string | null = null): Update {
  const editable = { all: false, named: [] };
  const view = { card, located: false, devices: [], may_ask: [], editable };
  return { type: "card", member: "m2", as, view };
}

function scene() {
  const told: Wanted[] = [];
  const cards = new OpenCards((wanted) => told.push(wanted));
  const card = new OpenCard("m2");
  return { told, cards, card, close: cards.open(card) };
}

test("a card says which fields came and went, but not at first", () => {
  const { cards, card } = scene();
  cards.follow(pushed({ name: "Aino", rank: "Captain" }));
  expect(card.change).toBeNull();
  cards.follow(pushed({ name: "Aino", medical: "Asthma" }));
  expect(card.change).toEqual({ gained: ["medical"], lost: ["rank"] });
});

test("what somebody else would see never lands on one's own view", () => {
  const { cards, card, told } = scene();
  const theirs = new OpenCard("m2", "m3");
  cards.open(theirs);
  cards.follow(pushed({ name: "Aino" }, "m3"));
  expect(told.at(-1)).toEqual([{ member: "m2" }, { member: "m2", as: "m3" }]);
  expect(card.view).toBeUndefined();
  expect(theirs.view?.card).toEqual({ name: "Aino" });
});

test("a lost link drops the card, and the next one asks for it again", () => {
  const { cards, card, told, close } = scene();
  cards.follow(pushed({ medical: "Asthma" }));
  cards.drop();
  expect(card.view).toBeUndefined();
  cards.follow(snapshot());
  close();
  expect(told).toEqual([[{ member: "m2" }], [{ member: "m2" }], []]);
});
