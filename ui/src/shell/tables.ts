// Tables that give each value of a type its label.

export function keysOf<Key extends string>(table: Record<Key, unknown>): Key[] {
  return Object.keys(table) as Key[];
}

export function optionsOf<Value extends string>(labels: Record<Value, string>) {
  return keysOf(labels).map((value) => ({ value, label: labels[value] }));
}
