import type { TypeDeclaration } from "../model/declarations.js";
import { visitDeclaration } from "../model/traverse.js";
import { partsOf, type Type, type TypeParameter } from "../model/types.js";

/** The declarations that some types lead to. */
export class Reach {
  readonly declarations = new Set<TypeDeclaration>();
  private readonly seen = new Set<Type | TypeParameter>();
  private readonly pending: TypeDeclaration[] = [];

  /** `onMeet` may remove parts of a declaration, before the types in it are followed. */
  constructor(private readonly onMeet?: (declaration: TypeDeclaration) => void) {}

  readonly addType = (type: Type): void => {
    if (type.kind === "primitive" || this.seen.has(type)) return;
    this.seen.add(type);
    if (type.kind === "reference" || type.kind === "enumMember") this.add(type.declaration);
    if (type.kind === "parameter") this.addBounds(type.parameter);
    partsOf(type).forEach(this.addType);
  };

  add(declaration: TypeDeclaration): void {
    if (this.declarations.has(declaration)) return;
    this.declarations.add(declaration);
    this.pending.push(declaration);
  }

  follow(): this {
    for (let next = this.pending.pop(); next; next = this.pending.pop()) {
      this.onMeet?.(next);
      for (const parameter of next.typeParameters) this.addBounds(parameter);
      visitDeclaration(next, this.addType);
    }
    return this;
  }

  private addBounds(parameter: TypeParameter): void {
    if (this.seen.has(parameter)) return;
    this.seen.add(parameter);
    if (parameter.constraint) this.addType(parameter.constraint);
    if (parameter.default) this.addType(parameter.default);
  }
}
