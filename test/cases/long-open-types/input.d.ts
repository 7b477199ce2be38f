import { Grove, Tree } from "./parts";

export declare function plant<T>(seed: T): Tree<T>;
export declare function leaf<Leaf>(tree: Tree<Leaf>): Leaf;
export declare class Garden<T> implements Grove<T> {
  constructor(seed: T);
  tree: Tree<T>;
  maybe(): Tree<T> | undefined;
  copies(): Tree<this>;
  graft<U>(other: U): Tree<T | U>;
}
