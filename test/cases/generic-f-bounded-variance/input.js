const bid = (amount) => ({ amount, outranks: (other) => amount > other.amount });
let last = 0;
export const best = (all) => all.reduce((a, b) => (b.outranks(a) ? b : a));
export const pin = (value) => value;
export const liveBids = { next: () => bid(++last), peek: () => ({ value: bid(last + 1) }) };
