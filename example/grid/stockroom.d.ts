export interface Part {
  code: string;
  name: string;
  count: number;
}

export interface State {
  parts: Part[];
  search: string;
  /** The code of a part. */
  selected?: string;
}

export type Searched = { type: "searched"; text: string };
export type Selected = { type: "selected"; code?: string };
export type Counted = { type: "counted"; change: number };
export type Action = Searched | Selected | Counted;
