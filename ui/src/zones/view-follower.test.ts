import { expect, test, vi } from "vitest";
import { pretendHub } from "../api/pretend";
import { viewGeometry } from "./reshaping";
import { ViewFollower } from "./view-follower.svelte";

const view = (west: number) => ({ west, south: 0, east: west + 1, north: 1 });

test("of the pans made while one is on its way, only the last is sent", async () => {
  const sent: unknown[] = [];
  const follower = new ViewFollower(pretendHub((_, body) => sent.push(body)));
  await Promise.all(
    [1, 2, 3].map((west) => follower.follow(["z1"], view(west))),
  );
  expect(sent).toEqual(
    [1, 3].map((west) => ({ geometry: viewGeometry(view(west)) })),
  );
});

test("a pan that the hub missed is owned up to, until one gets through", async () => {
  const follower = new ViewFollower(
    pretendHub(vi.fn().mockRejectedValueOnce("gone")),
  );
  await follower.follow(["z1"], view(1));
  expect(follower.problem).toContain("cannot be reached");
  await follower.follow(["z1"], view(2));
  expect(follower.problem).toBeNull();
});
