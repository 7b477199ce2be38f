export const Storage = { auto: 1, register: 2, default: 3, nullptr: 4 };
export const friend = {
  static_cast: (text) => ({
    int: 1,
    and: true,
    template: text,
    operator: "o",
    co_await: "c",
    typeof: "t",
    delete: (a, b) => a < b,
    requires: (value) => value,
    new() {
      return { ...this, int: 2 };
    },
  }),
};
