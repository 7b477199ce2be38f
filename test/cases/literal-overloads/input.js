const text = JSON.stringify;
export function parse(options) {
  if ("charset" in options) return [text(options)];
  return "limit" in options ? [text(options), "strict"] : text(options);
}
export {
  text as paint,
  text as paintAll,
  text as outline,
  text as style,
  text as draw,
  text as plot,
  text as trace,
};

export const restyle = { with: text };
