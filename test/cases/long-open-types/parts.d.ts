export interface PairWithAVeryLongDescriptiveName<First, Second> {
  first: First;
  second: Second;
}
export type Twice<T> = PairWithAVeryLongDescriptiveName<T, T>;
/** Written out, this has 64 leaves. */
export type Tree<T> = Twice<Twice<Twice<Twice<Twice<Twice<T>>>>>>;
export interface Grove<T> {
  tree: Tree<T>;
}
