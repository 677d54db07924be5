import { expect, test } from "vitest";
import { pretendHub } from "../api/pretend";
import { member, pictureOf } from "../live/examples";
import { Toasts } from "../shell/toasts.svelte";
import { Actions } from "./actions.svelte";

const members = [
  member("m2", "Engine 4", { floor_rank: 3 }),
  member("m3", "Medic 1"),
];

function acting(answer: (route: string, body: unknown) => unknown) {
  const toasts = new Toasts();
  return {
    toasts,
    actions: new Actions(pretendHub(answer), pictureOf({ members }), toasts),
  };
}

test("each rank moves from where it was, and a failure names only those it befell", async () => {
  const sent: unknown[] = [];
  const { actions, toasts } = acting((route, body) => {
    if (route.includes("m3")) throw new Error("gone");
    sent.push(body);
  });
  await actions.stepRank(members, 1);
  expect(sent).toEqual([{ floor_rank: 4 }]);
  expect(toasts.shown.map(({ text }) => text)).toEqual([
    "Raised the floor rank of Engine 4",
    "The floor rank of Medic 1 was not changed",
  ]);
});

test("the dispatcher is told who could not be asked for a position", async () => {
  const { actions, toasts } = acting(() => ({ asked: ["m2"], hidden: ["m3"] }));
  await actions.askPositions({ all: [] });
  expect(toasts.shown).toMatchObject([
    {
      tone: "warn",
      text: "Asked Engine 4 for a position",
      details: ["Position sharing is denied to Medic 1."],
    },
  ]);
});

test("the menu is for the selection only when it is opened on one of it", () => {
  const { actions } = acting(() => null);
  const selected = new Set(["m2", "m3"]);
  actions.offer("m3", selected, { x: 0, y: 0 });
  expect(actions.menu?.members).toEqual(["m2", "m3"]);
  actions.offer("m4", selected, { x: 0, y: 0 });
  expect(actions.menu?.members).toEqual(["m4"]);
});
