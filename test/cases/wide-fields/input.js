export const Level = { Low: 0, High: 1 };

export function show(props) {
  return JSON.stringify(props, (key, value) => {
    if (typeof value === "function") return value(20);
    return typeof value === "bigint" || value === undefined ? String(value) : value;
  });
}
