declare namespace kit {
  function half(x: number): number;
  let level: number;
  interface Size {
    width: number;
  }
  function area(size: Size): number;
  class Saw {
    teeth(): number;
  }
  namespace tools {
    function twice(x: number): number;
  }
  const again: typeof kit;
}
declare const whole: typeof kit;
export { whole as kit };
