// Equality of values that have been through JSON, where the order of keys means nothing.

export function same(a: unknown, b: unknown): boolean {
  if (!a || !b || typeof a !== "object" || typeof b !== "object")
    return a === b;
  const [ours, theirs] = [Object.entries(a), new Map(Object.entries(b))];
  return (
    ours.length === theirs.size &&
    ours.every(([key, value]) => same(value, theirs.get(key)))
  );
}

/** The parts that differ. Sending only these leaves alone what another editor changed, and what was withheld from this one. */
export function changedIn<Terms extends object>(
  terms: Terms,
  before: object,
): Partial<Terms> {
  const old = new Map(Object.entries(before));
  const changed = Object.entries(terms).filter(
    ([key, value]) => !same(value, old.get(key)),
  );
  return Object.fromEntries(changed) as Partial<Terms>;
}
