export const moveLamp = (corner, offset) => ({
  readLevel: () => parseFloat(offset),
  readLit: () => corner.startsWith("top"),
});
