// Each loop is written out, so that each call has an inline cache of its own.
globalThis.Body = class {};

globalThis.stepBody = (body, times) => {
  let sum = 0;
  for (let i = 0; i < times; ++i) sum += body.step(i);
  return sum;
};

globalThis.stepFunction = (step, times) => {
  let sum = 0;
  for (let i = 0; i < times; ++i) sum += step(i);
  return sum;
};

globalThis.hitBody = (body, times) => {
  for (let i = 0; i < times; ++i) body.hit(Math);
  return times;
};

globalThis.hitFunction = (hit, times) => {
  for (let i = 0; i < times; ++i) hit(Math);
  return times;
};
