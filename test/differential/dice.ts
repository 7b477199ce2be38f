import fc from "fast-check";

/** Random choices that a seed repeats. */
export class Dice {
  private readonly numbers: Iterator<number, never>;

  constructor(seed: number) {
    const [stream] = fc.sample(fc.noBias(fc.infiniteStream(fc.nat())), { seed, numRuns: 1 });
    this.numbers = stream as Iterator<number, never>;
  }

  below(limit: number): number {
    return this.numbers.next().value % limit;
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<T>(choices: readonly T[]): T {
    if (choices.length === 0) throw new Error("there is nothing to pick from");
    return choices[this.below(choices.length)] as T;
  }

  /** Runs one of the functions, each as often as its weight says. */
  weighted<T>(...choices: readonly (readonly [weight: number, make: () => T])[]): T {
    return this.pick(choices.flatMap(([weight, make]) => Array<() => T>(weight).fill(make)))();
  }

  several<T>(fewest: number, most: number, make: (position: number) => T): T[] {
    return Array.from({ length: fewest + this.below(most - fewest + 1) }, (_, i) => make(i));
  }
}
