// Options that are computed from a choice of strings.
interface Registry {
  dial: { options: { needle: string }; series: { sweep: number } };
  strip: { options: { segments: number }; series: { gap: number } };
}
type Kind = keyof Registry;
type Loose<T> = T extends object ? { [K in keyof T]?: Loose<T[K]> } : T;
type Series<K extends Kind, D> = Loose<Registry[K]["series"]> & { data: D };
interface Config<K extends Kind, D> {
  options?: Loose<{ title: { text: string; size: number } } & Registry[K]["options"]>;
  series?: Series<K, D>;
}
declare function describe(config: Config<Kind, number>): string;

// An alias that only its default arguments make exact.
type Draft<T = { title: string }> = { [K in keyof T]?: T[K] };

// Data that is narrower than a function asks for.
interface Shape {
  sides: number;
}
interface Square extends Shape {
  width: number;
}
interface Sheet<T> {
  shapes: T;
}
interface Tray<T> {
  shapes: T;
  put(shapes: T): void;
}
interface Watched<T> {
  shapes: T;
  changed: (shapes: T) => void;
}
type Squares = { floor: Square };
type Mixed = { floor: Square; note: string };
declare const squares: Sheet<Squares>;
declare const mixed: Sheet<Mixed>;
declare const tray: Tray<Square>;
declare const anyTray: Tray<Shape>;
declare const watched: Watched<Square>;
declare function names(sheet: Sheet<{ [name: string]: Shape }>): string;
declare function fill(tray: Tray<Shape>): void;
declare function watch(watched: Watched<Shape>): void;

// A function of which only an earlier overload fits.
interface Pen {
  (shape: Shape): string;
  (shape: Shape, canvas: object): void;
}
declare const pen: Pen;
declare function outline(draw: (shape: Shape) => string): string;
declare function measure(area: (shape: Shape) => number): number;
