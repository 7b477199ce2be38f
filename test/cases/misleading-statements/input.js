const seen = [];
export const reset = () => void seen.push("reset");
export const restart = (speed) => void seen.push(`restart ${speed}`);
export const loose = () => void seen.push("loose");
export const boxed = { value: () => void seen.push("boxed") };
export const feed = {
  title: "news",
  cover: null,
  sizes: [],
  watch(listener) {
    seen.push(`watch ${this.title}`);
    listener();
  },
  seek: (where) => where + where,
  dispatch(action) {
    return `${this.title} ${JSON.stringify(action)}`;
  },
  listen: (listener) => listener(),
  pick: (value) => value,
  format: (value) => `#${value}`,
  onchange: null,
};
export const formatter = () => feed.format;
export const calls = () => seen.splice(0).join();
