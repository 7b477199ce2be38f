import { createHash } from "node:crypto";

/** A long text in UTF-8, whose pieces are not copied until all of a file is known. */
export class Pieces {
  constructor(readonly buffers: readonly Buffer[]) {}

  joined(): Buffer {
    const [first, second] = this.buffers;
    return first && !second ? first : Buffer.concat(this.buffers);
  }

  /** Equal to `shortHash` of the whole text. */
  shortHash(digits: number): string {
    const hash = createHash("sha1");
    for (const buffer of this.buffers) hash.update(buffer);
    return hash.digest("hex").slice(0, digits);
  }
}
