// The two names of each pair have the same 32-bit hash, by which unions are sorted.
interface Shape1vv4s37 { kind: "first"; size: number }
interface Shape1rcccwc { kind: "second"; size: string }
interface Other { kind: "other"; size: number }
declare function either(isFirst: boolean): Shape1vv4s37 | Shape1rcccwc;
declare function eitherOrNull(): Shape1rcccwc | null | Shape1vv4s37;
declare function firstOrOther(): Shape1vv4s37 | Other;
declare function secondOrOther(): Shape1rcccwc | Other;

interface Shapeo75ks5<T> { value: T; left: number }
interface Shape11u1g3l<T> { value: T; right: number }
interface Both<T> { value: T; left: number; right: number }
declare function leftOrBoth<T>(value: T): Shapeo75ks5<T> | Both<T>;
declare function rightOrBoth<T>(value: T): Shape11u1g3l<T> | Both<T>;
