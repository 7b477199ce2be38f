/** The hash by which `union_t` sorts. It must equal that of the runtime's `union_order.h`. */

function mix(hash: number, value: number): number {
  return Math.imul(hash ^ value, 16777619) >>> 0;
}

/** Of a type or template, by its unqualified name. */
export function nameKey(name: string): number {
  let hash = 2166136261;
  for (let i = 0; i < name.length; i++) hash = mix(hash, name.charCodeAt(i));
  return hash;
}

export function combinedKey(seed: number, keys: readonly number[]): number {
  return keys.reduce((hash, key) => mix((hash << 5) | (hash >>> 27), key), seed);
}

export const signatureSeed = 1;
export const enumMemberSeed = 2;
