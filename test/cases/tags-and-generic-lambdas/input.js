export const shout = (parts, ...values) => String.raw(parts, ...values).toUpperCase();
export const partsOf = (parts) => parts;
export const either = (parts, ...values) => (parts.raw ? values.length : parts);
export const makeTag = () => shout;
const samples = { size: 3, word: "four" };
const ask = (name, answer) => (name in samples ? answer(samples[name]) : [answer([true])]);
export const emitter = () => ({ on: (_, handler) => handler({ where: "top" }), ask, rate: ask });
