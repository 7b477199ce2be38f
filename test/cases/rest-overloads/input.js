const firstOr = (fits, result) => (fits ? result : "later");
const are = (type, values) => values.every((value) => typeof value === type);

export const add = (...terms) =>
  firstOr(
    are("number", terms),
    terms.reduce((a, b) => a + b, 0),
  );
export const all = (...flags) => firstOr(are("boolean", flags), flags.every(Boolean));
export const pad = (width, ...texts) => firstOr(are("string", texts), width + texts.length);
export const route = (path, handler) => handler({ path }).length;

export const of = (value) => value;
