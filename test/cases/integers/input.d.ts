declare namespace limits {
  const retries = 3;
  const offset: -2;
  const mask = 0xffffffff;
  const huge = 1e15;
  const beyond = 1e20;
  const ratio = 0.5;
  const enabled: true;
  const unknown: number;
  let level: 1;
  class Pipe {
    static readonly width = 8;
    readonly kind: 2;
    readonly length: number;
  }
  function like(length: number): ArrayLike<string>;
  function either(): string | number[];
  function describe(value: number | undefined): string;
}
