import { expect, test } from "vitest";
import { pretendHub } from "../api/pretend";
import { changes, fix, member, pictureOf } from "../live/examples";
import { Toasts } from "../shell/toasts.svelte";
import { Trails } from "./trails.svelte";

function watching(answer: () => unknown) {
  const picture = pictureOf({ members: [member("m2", "Engine 4")] });
  const toasts = new Toasts();
  return {
    picture,
    toasts,
    trails: new Trails(pretendHub(answer), picture, toasts),
  };
}

test("fixes that overtake the hub's answer are kept, once and in order", async () => {
  const { picture, trails } = watching(() => ({ items: [fix(9), fix(5)] }));
  const showing = trails.show("m2");
  for (const position of [fix(5), fix(1)])
    picture.apply(changes({ moves: [{ member: "m2", position }] }));
  await showing;
  expect(trails.shown).toEqual({ m2: [fix(9), fix(5), fix(1)] });
});

test("a trail that is hidden before the answer stays hidden", async () => {
  const { trails } = watching(() => ({ items: [fix()] }));
  const showing = trails.show("m2");
  trails.hide(["m2"]);
  await showing;
  expect(trails.shown).toEqual({});
});

test("a trail that cannot be read is not shown as an empty one", async () => {
  const { trails, toasts } = watching(() => Promise.reject(new Error("gone")));
  await trails.show("m2");
  expect(trails.shown).toEqual({});
  expect(toasts.shown[0]?.text).toBe("The trail of Engine 4 cannot be shown");
});
