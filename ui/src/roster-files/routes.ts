// The hub's routes for a roster that comes in.
import type * as Api from "../api/generated/api";
import { query, Routes } from "../api/routes";
import type { DroppedFile } from "../backend/backend";

/** What the user knows about a roster that it does not say itself. */
export interface RosterHints {
  /** Meanings, by the column's number. */
  columns?: Record<number, string>;
  dates?: Api.DateOrder;
  encoding?: string;
}

function asked(file: DroppedFile, { columns, ...rest }: RosterHints): string {
  return query({
    filename: file.name,
    columns: JSON.stringify(columns),
    ...rest,
  });
}

export class RosterRoutes extends Routes {
  fields() {
    return this.list<Api.FieldSpec>("/card-fields");
  }

  preview(file: DroppedFile, hints: RosterHints) {
    return this.upload<Api.RosterPreview>(
      `/roster/preview?${asked(file, hints)}`,
      file,
    );
  }

  accept(file: DroppedFile, hints: RosterHints) {
    return this.upload<Api.RosterOutcome>(
      `/roster?${asked(file, hints)}`,
      file,
    );
  }
}
