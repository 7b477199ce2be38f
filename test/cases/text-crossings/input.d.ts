/** Whether `text` is what TextDecoder makes of the bytes in `hex`. */
declare function isDecoded(text: string, hex: string): boolean;
/** `count` times `a`, then `ending`'s code units. */
declare function padded(count: number, ending: number[]): string;
/** What TextEncoder makes of `text`, as hex. */
declare function encoded(text: string): string;
/** Hides TextDecoder and TextEncoder from the program, as an AudioWorklet does. */
declare function hideCodecs(): void;
