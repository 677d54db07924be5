// The list in a preview: each folder, and under it those of its features that the filter lets through.
import { matcher } from "../search/matching";
import type { Candidate } from "./choice.svelte";

export interface Folder {
  id: string;
  name: string;
  holds: Candidate[];
}

export type Row = Folder | Candidate;

export function filtered(all: Candidate[], query: string): Candidate[] {
  if (!query.trim()) return all;
  const matches = matcher(query);
  return all.filter(({ name, folder }) => matches(`${name} ${folder ?? ""}`));
}

export function rowsOf(candidates: Candidate[]): Row[] {
  const folders = new Map<string | null, Candidate[]>([[null, []]]);
  for (const candidate of candidates) {
    const holds = folders.get(candidate.folder);
    if (holds) holds.push(candidate);
    else folders.set(candidate.folder, [candidate]);
  }
  return [...folders].flatMap(([name, holds], index): Row[] =>
    name === null ? holds : [{ id: `folder-${index}`, name, holds }, ...holds],
  );
}

export function candidatesIn(row: Row): Candidate[] {
  return "holds" in row ? row.holds : [row];
}
