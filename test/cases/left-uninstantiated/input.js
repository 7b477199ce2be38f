export const count = (boxes) => boxes;
