/** Tells whether two parts of the model are equal in all that they hold. */
import type { TypeDeclaration } from "./declarations.js";

/**
 * Numbers plain data, so that equal data gets equal numbers. It looks at every key that it finds, so a
 * new field of the model counts without a change here.
 */
export class Structures {
  private readonly byValue = new Map<unknown, number>();
  private readonly byContents = new Map<string, number>();

  numberOf(value: unknown): number {
    let number = this.byValue.get(value);
    if (number === undefined) {
      number = this.numberByContents(value) ?? this.byValue.size;
      this.byValue.set(value, number);
    }
    return number;
  }

  /** Absent for what equals only itself: a primitive, a declaration or a type parameter. */
  private numberByContents(value: unknown): number | undefined {
    if (typeof value !== "object" || value === null) return undefined;
    if ("isThis" in value) return undefined;
    if ("unit" in value) {
      // Merged templates may each mention type parameters of their own.
      const { sameAs, typeParameters } = value as TypeDeclaration;
      return sameAs && typeParameters.length === 0 ? this.numberOf(sameAs) : undefined;
    }
    const parts = (value instanceof Map ? [...value] : value) as Record<string, unknown>;
    let contents = "";
    for (const key in parts) {
      // Where the report counts a member makes no difference to the member.
      if (parts[key] !== undefined && key !== "reportItem")
        contents += `${key}=${this.numberOf(parts[key])} `;
    }
    if (!this.byContents.has(contents)) this.byContents.set(contents, this.byValue.size);
    return this.byContents.get(contents);
  }
}
