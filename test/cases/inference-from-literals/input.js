const keeping = (whole, keeps) => Object.fromEntries(Object.entries(whole).filter(keeps));
export const dump = ({ format }) => (format === "list" ? [1, 2] : "12");
export const read = ({ raw }) => (raw ? [1, 2, 3] : "text");
export const same = (value) => value;
export const first = (values) => values[0];
export const swap = ([a, b]) => [b, a];
export const anyOf = (table) => Object.entries(table)[0];
export const fold = ({ start, finish }) => finish(start);
export const soon = async (value) => value;
export const merge = (a, b) => ({ size: { ...a.size, ...b.size } });
export const outcome = (value) => ({ or: () => value });
const rule = () => ({ check: same });
export { rule as text, rule as amount, rule as shape, rule as combine };
export { same as draft, same as frozen, same as maybe };
export const user = () => ({ id: 1, name: "Ada" });
export const greet = ({ name }) => `hello ${name}`;
export const omit = (whole, key) => keeping(whole, ([each]) => each !== key);
export const pick = (whole, ...keys) => keeping(whole, ([each]) => keys.includes(each));
export const texts = (whole) => keeping(whole, ([, value]) => typeof value === "string");
export const onlyTexts = texts;
export const unless = (value, flag) => (flag === "strip" ? undefined : value);
export const checked = (value) => [undefined, value];
export const resultOf = (make) => make();
export class Table {
  add = JSON.stringify;
  change = JSON.stringify;
  set = JSON.stringify;
}
