// The hub's routes for files that come in, and for the overlays that they become.
import type { DroppedFile } from "../backend/backend";
import type { Collection } from "../overlays/features";
import type * as Api from "./generated/api";
import { at, query, Routes } from "./routes";

/** What the user knows about a file that does not say it itself. */
export type Hints = { crs?: string; swap?: "true"; encoding?: string };

export class FileRoutes extends Routes {
  addMap(file: DroppedFile) {
    return this.upload<Api.MapInfo>(at`/maps?filename=${file.name}`, file);
  }

  addDraft(file: DroppedFile, hints: Hints) {
    return this.upload<Api.ImportDraft>(
      `/imports/drafts?${query({ filename: file.name, ...hints })}`,
      file,
    );
  }

  draft(id: string) {
    return this.json<Api.ImportDraft>("GET", at`/imports/drafts/${id}`);
  }

  draftFeatures(id: string, name_by: string | null, after: string | null) {
    return this.json<Api.Page<Api.DraftFeature>>(
      "GET",
      at`/imports/drafts/${id}/features?` + query({ name_by, after }),
    );
  }

  acceptDraft(id: string, choice: Api.ImportChoice) {
    return this.json<Api.ImportDraft>(
      "POST",
      at`/imports/drafts/${id}/accept`,
      choice,
    );
  }

  cancelDraft(id: string) {
    return this.send("DELETE", at`/imports/drafts/${id}`);
  }

  overlayFeatures(id: Api.OverlayId) {
    return this.json<Collection>("GET", at`/overlays/${id}/features`);
  }

  changeOverlay(id: Api.OverlayId, change: Api.OverlayChange) {
    return this.send("PATCH", at`/overlays/${id}`, change);
  }

  removeOverlay(id: Api.OverlayId) {
    return this.send("DELETE", at`/overlays/${id}`);
  }
}
