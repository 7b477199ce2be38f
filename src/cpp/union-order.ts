/** The hash by which `union_t` sorts. It must equal that of the runtime's `union_order.h`. */

function mix(hash: number, value: number): number {
  return Math.imul(hash ^ value, 16777619) >>> 0;
}

const nameKeys = new Map<string, number>();

/** Of a type or template, by its unqualified name. */
export function nameKey(name: string): number {
  const known = nameKeys.get(name);
  if (known !== undefined) return known;
  let hash = 2166136261;
  for (let i = 0; i < name.length; i++) hash = mix(hash, name.charCodeAt(i));
  nameKeys.set(name, hash);
  return hash;
}

export function combinedKey(seed: number, keys: readonly number[]): number {
  return keys.reduce(nextKey, seed);
}

/** One step of `combinedKey`. */
export function nextKey(hash: number, key: number): number {
  return mix((hash << 5) | (hash >>> 27), key);
}

export const signatureSeed = 1;
export const enumMemberSeed = 2;
