const show = (value) => JSON.stringify(value);
export { show as keep, show as hold, show as post, show as single, show as fill, show as limit };
export { show as oneOrMany, show as job, show as place, show as trace, show as named };
export { show as open, show as either, show as board, show as paint, show as paintAll };
export const caller = () => show;
export function fail() {
  throw new Error("failed");
}
