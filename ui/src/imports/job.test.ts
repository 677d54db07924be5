import { expect, test, vi } from "vitest";
import type { DraftFeature, ImportDraft } from "../api/generated/api";
import { pretendHub, refusal } from "../api/pretend";
import { candidateOf, Choice } from "./choice.svelte";
import { ImportJob } from "./job.svelte";
import { candidatesIn, filtered, rowsOf } from "./rows";
import { planInWords } from "./wording";

function well(number: number, folder: string | null = null): DraftFeature {
  const geometry: DraftFeature["geometry"] = {
    type: "Point",
    coordinates: [number, 0],
  };
  return {
    number,
    name: `Well ${number}`,
    kind: "point",
    folder,
    color: null,
    vertices: 1,
    geometry,
  };
}

function draft(
  state: ImportDraft["state"],
  rest: Partial<ImportDraft> = {},
): ImportDraft {
  const contents = {
    format: "GPX",
    areas: 0,
    lines: 0,
    points: 3,
    bounds: null,
    attributes: [],
    name_by: null,
    notes: [],
    skipped: [],
    skipped_count: 0,
  };
  return {
    id: "d",
    filename: "wells",
    state,
    progress: 0,
    problem: null,
    contents,
    outcome: null,
    ...rest,
  };
}

const DRAFT = "/imports/drafts/d";
const OUTCOME = { zones: [], markers: ["g1"], overlay: null };

function rig(
  routes: Record<string, (body: unknown) => unknown> = {},
  sending = Promise.resolve(),
) {
  const asked: string[] = [];
  const usual: typeof routes = {
    [`GET ${DRAFT}/features?`]: () => ({
      items: [well(0), well(1)],
      next: "2",
    }),
    [`GET ${DRAFT}/features?after=2`]: () => ({ items: [well(2)], next: null }),
  };
  const hub = pretendHub((route, body) => {
    asked.push(route);
    return { ...usual, ...routes }[route]?.(body);
  });
  const file = {
    name: "wells",
    head: async () => new Uint8Array(),
    async send() {
      await sending;
      const body = new TextEncoder().encode(JSON.stringify(draft("ready")));
      return { status: 202, body: body.buffer };
    },
  };
  const ended = vi.fn();
  const job = new ImportJob(hub.files, file, { previewed() {}, ended });
  return { job, asked, ended };
}

test("every page is previewed, and only what is ticked is asked for", async () => {
  const accept = vi.fn(() => draft("done", { outcome: OUTCOME }));
  const { job, ended } = rig({ [`POST ${DRAFT}/accept`]: accept });
  await job.read();
  job.choice.set(job.choice.all.slice(0, 1), false);
  expect(planInWords(job)).toBe("2 markers");
  await job.accept();
  expect(accept).toHaveBeenCalledWith({
    only: [1, 2],
    areas: "zones",
    points: "markers",
  });
  expect(ended).toHaveBeenCalledWith(job, OUTCOME);
});

test("a draft that is cancelled while its file is still being sent is deleted on arrival", async () => {
  let arrive = () => {};
  const { job, asked, ended } = rig({}, new Promise((sent) => (arrive = sent)));
  const reading = job.read();
  await job.cancel();
  expect(ended).toHaveBeenCalledWith(job, null);
  arrive();
  await reading;
  expect(asked).toEqual([`DELETE ${DRAFT}`]);
});

test("a cancel that comes too late, and a lost link, do not hide that the file went in", async () => {
  const polls = vi
    .fn<() => ImportDraft>(() => draft("done", { outcome: OUTCOME }))
    .mockImplementationOnce(() => {
      throw new Error("The link is down");
    });
  const { job, ended } = rig({
    [`POST ${DRAFT}/accept`]: () => draft("importing"),
    [`DELETE ${DRAFT}`]: () => refusal(409, "too_late"),
    [`GET ${DRAFT}`]: polls,
  });
  await job.read();
  await Promise.all([job.accept(), job.cancel()]);
  expect(ended.mock.calls).toEqual([[job, OUTCOME]]);
});

test("a refused import keeps the choice, and a forgotten draft must be sent again", async () => {
  const problem = {
    status: 422,
    title: "",
    code: "limit",
    detail: "too many markers",
  };
  const accept = vi
    .fn<() => unknown>(() => refusal(404, "not_found"))
    .mockReturnValueOnce(draft("ready", { problem }));
  const { job } = rig({ [`POST ${DRAFT}/accept`]: accept });
  await job.read();
  job.choice.toggle(job.choice.all.slice(1));
  await job.accept();
  expect([job.phase, job.problem?.message, job.choice.only]).toEqual([
    "ready",
    "too many markers",
    [0],
  ]);
  await job.accept();
  expect(job.phase).toBe("failed");
});

test("a folder's row ticks what the filter shows of it, and no more", () => {
  const choice = new Choice();
  choice.all = [
    well(1, "Nörth"),
    well(2),
    well(3, "Nörth"),
    well(13, "Nörth"),
  ].map(candidateOf);
  expect(rowsOf(choice.all).map(({ name }) => name)).toEqual([
    "Well 2",
    "Nörth",
    "Well 1",
    "Well 3",
    "Well 13",
  ]);
  expect(choice.only).toBeUndefined();
  const [folder] = rowsOf(filtered(choice.all, "north 3"));
  choice.toggle(folder ? candidatesIn(folder) : []);
  expect(choice.only).toEqual([1, 2]);
});
