/** By code units, so that the order is the same in every locale. */
export function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/**
 * `{ ...base, ...changes }`, for code that runs often. On Node 20 that spread takes ten times as long
 * if it adds a key, and gives each copy a hidden class of its own, which slows all code that reads it.
 */
export function amended<T extends object>(base: T, changes: NoInfer<Partial<T>>): T {
  return Object.assign({}, base, changes);
}

/** `lists.flat()`, which takes several times as long. */
export function concatenated<T>(lists: readonly (readonly T[])[]): T[] {
  const all: T[] = [];
  const add = (item: T): void => void all.push(item);
  lists.forEach((list) => list.forEach(add));
  return all;
}

/** Works out each key's value once, and keeps it for as long as the key lives. */
export function memoized<Key extends object, Value>(
  work: (key: Key) => Value,
): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) known.set(key, (value = work(key)));
    return value as Value;
  };
}
