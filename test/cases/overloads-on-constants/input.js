export const fetch_value = (asText) => (asText ? "seven" : 7);
export const pick = (size) => (size < 3 ? "small" : size === 3 || size);
export const field = (kind) => (kind === 1 ? 4 : "tea");
export const render = ({ async }) => (async ? Promise.resolve("later") : "now");
export const parse = (text) => ({ value: () => (text ? Number(text) : null) });
