/** An input's own declaration goes before the stand-in. */
declare function setInterval(handler: () => void, timeout?: number): object;
