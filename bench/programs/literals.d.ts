interface Point {
  x: number;
  y?: number;
}

interface Animation {
  duration: number;
  delay?: number;
  name?: string;
  ease?: "in" | "out";
  loop?: boolean;
  from?: Point;
  stops?: number[];
  speed?: number;
}

declare function move(to: Point): number;
declare function animate(options: Animation): number;
