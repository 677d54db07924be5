// Files that are dropped or picked. A map file becomes the map; the rest wait in line for their previews.
import type { ImportOutcome } from "../api/generated/api";
import { asDropped, type DroppedFile } from "../backend/backend";
import { chooseFiles } from "../controls/choose-files";
import { boundsOfFeatures } from "../map/detail/features";
import type { Desk } from "../shell/desk.svelte";
import { ImportJob } from "./job.svelte";
import { outcomeInWords } from "./wording";

const MAP_SIGNATURES = ["PMTiles", "SQLite format 3"];

async function isMap(file: DroppedFile): Promise<boolean> {
  const head = new TextDecoder().decode(await file.head());
  return MAP_SIGNATURES.some((signature) => head.startsWith(signature));
}

export class Intake {
  job = $state.raw<ImportJob | null>(null);
  waiting = $state.raw<DroppedFile[]>([]);
  readonly #desk: Desk;

  constructor(desk: Desk) {
    this.#desk = desk;
  }

  browse(): void {
    chooseFiles((files) => this.take(asDropped(files, this.#desk.backend)));
  }

  async take(files: DroppedFile[]): Promise<void> {
    for (const file of files) {
      try {
        if (await isMap(file)) void this.#addMap(file);
        else this.waiting = [...this.waiting, file];
      } catch (error) {
        this.#desk.toasts.failed(`${file.name} cannot be read`, error);
      }
    }
    if (!this.job) this.#next();
  }

  openAsRoster(job: ImportJob): void {
    this.#desk.dialog = { kind: "roster", file: job.file };
    void job.cancel();
  }

  cancelAll(): void {
    this.waiting = [];
    void this.job?.cancel();
  }

  #next(): void {
    const { hub, steering, zoning, marking, overlays } = this.#desk;
    const [file, ...rest] = this.waiting;
    this.waiting = rest;
    this.job = null;
    if (!file) return;
    // Their panel and cards would cover the preview.
    zoning.openId = null;
    marking.close();
    overlays.close();
    this.job = new ImportJob(hub.files, file, {
      previewed: ({ choice }) => steering.show(boundsOfFeatures(choice.all)),
      ended: (job, outcome) => {
        if (job !== this.job) return;
        this.#next();
        if (outcome) void this.#present(file, outcome);
      },
    });
    void this.#read(this.job);
  }

  /** Only the hub can tell a roster from a table of places. */
  async #read(job: ImportJob) {
    await job.read();
    if (job !== this.job || job.problem?.code !== "is_roster") return;
    // A dialog that is open may hold what somebody is typing.
    if (!this.#desk.dialog) this.openAsRoster(job);
  }

  async #present({ name }: DroppedFile, outcome: ImportOutcome) {
    const desk = this.#desk;
    const { zones, markers } = outcome;
    desk.toasts.say("good", `Imported ${outcomeInWords(outcome)} from ${name}`);
    const [only] = zones.length === 1 && !this.job ? zones : [];
    if (only) {
      await desk.picture.arrival(only);
      desk.zoning.openId = only;
    } else if (zones.length > 0) desk.showList("zones");
    else desk.showList(markers.length > 0 ? "markers" : "overlays");
  }

  async #addMap(file: DroppedFile) {
    const { hub, atlas, toasts } = this.#desk;
    const progress = toasts.say("busy", `Reading ${file.name}…`);
    try {
      const map = await hub.files.addMap(file);
      await atlas.adopt(map);
      toasts.say("good", `The map is now ${map.name}`);
    } catch (error) {
      toasts.failed(`${file.name} was not imported`, error);
    }
    toasts.dismiss(progress);
  }
}
