// Maps and sets that are replaced, never changed, so that one comparison tells whether anything happened.

export type ById<Item> = ReadonlyMap<string, Item>;

export function byId<Item extends { id: string }>(
  items: Item[] = [],
): ById<Item> {
  return new Map(items.map((item) => [item.id, item]));
}

export function merged<Item extends { id: string }>(
  known: ById<Item>,
  changed: Item[],
  removed: string[] = [],
): ById<Item> {
  if (changed.length + removed.length === 0) return known;
  const next = new Map(known);
  for (const item of changed) next.set(item.id, item);
  for (const id of removed) next.delete(id);
  return next;
}

/** The items that these ids name, leaving out any that are gone. */
export function lookUp<Item>(known: ById<Item>, ids: Iterable<string>): Item[] {
  return [...ids]
    .map((id) => known.get(id))
    .filter((item) => item !== undefined);
}

export function idSet(ids: Iterable<string> = []): ReadonlySet<string> {
  return new Set(ids);
}
