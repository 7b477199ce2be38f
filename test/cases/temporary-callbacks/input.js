let kept;
export const callNow = (f) => void f(1);
export const keep = (f) => void (kept = f);
export const keepOptions = ({ f }) => keep(f);
export const callKept = (x) => kept(x);
export async function collectUntil(isDone) {
  kept = undefined;
  for (let round = 0; round < 200 && !isDone(); round++) {
    globalThis.gc();
    await new Promise((resolve) => setTimeout(resolve, 1));
  }
}
