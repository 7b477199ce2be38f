interface Needed { id: number; note: string | undefined }
interface Optional { id: number; note?: string }
interface Lacking { id: number }
interface OptionalAny { id: number; note?: any }
interface NeedsText { id: number; note: string }
interface NeedsAny { id: number; note: any }

declare class Measure { min(): number }
interface Bounds { min?: number }
interface HasMin { min(a: string): void; min(): number }
interface Lazy { min: () => number }

interface Going { done: false; value: number }
interface Done { done: true; value?: number }
interface Step { done: boolean }

interface Box<T> { held: T }
declare function idOf(value: Optional): number;
declare function needed(): Needed;
