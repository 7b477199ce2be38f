export const kit = {
  half: (x) => x / 2,
  level: 1,
  area: ({ width }) => width * width,
  Saw: class {
    teeth() {
      return 24;
    }
  },
  tools: { twice: (x) => 2 * x },
  get again() {
    return kit;
  },
};
