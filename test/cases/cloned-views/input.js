export const last = {};
export const structuredClone = globalThis.structuredClone;
const keep = (given) => void Object.assign(last, { given, clone: structuredClone(given) });
export const port = { postMessage: keep };
export const store = { put: keep };
export const cache = { put: (given) => void (last.given = given) };
