interface Badge<K> {
  key: K;
}
declare namespace Badge {
  /** In C++ this no longer mentions `B`, and `Unwrapped` is defined after `Badge`. */
  type All<B> = Unwrapped<B extends Date ? Badge<string> : Badge<string> | string>;
}
type Unwrapped<T> = T extends Badge<infer K> ? K : T;
