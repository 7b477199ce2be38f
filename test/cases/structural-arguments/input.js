const wide = Object.fromEntries([..."abcdefghijk", "last"].map((key) => [key, 2]));

export const link = { label: "first" };
export const chain = (first) => Object.assign(first, { next: first });
export const alike = wide;
export const alsoFlagged = { ...wide, flag: true };
export const total = (of) => Object.values(of).reduce((a, b) => a + b);
export const flagOf = ({ flag }) => flag;
export const shelf = { box: { item: { size: 7, colour: "red" } }, height: 1 };
export const sizeOn = ({ box }) => box.item.size;

export const blank = {};
export const enter = ({ variables }) => variables === undefined;
export const serve = () => ({ steps: { steps: [80] } });
