import ts from "#typescript";
import type { Account } from "../model/declarations.js";
import type { Diagnostic } from "../model/diagnostics.js";
import { placeOf } from "./program/place.js";
import type { Units } from "./units.js";

/** Whatever can be widened: an account, or a part that accounts share. */
export interface Debtor {
  reason?: string;
}

/** Keeps track of what is widened, and passes that on to all that is written with it. */
export class Accounts {
  readonly warnings: Diagnostic[] = [];
  private readonly byNode = new Map<ts.Node, Account>();
  private readonly wholes = new Map<Debtor, Set<Debtor>>();

  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly units: Units,
    private readonly cwd: string,
  ) {}

  /** The account of what `nodes` declare; the same one, by whatever name it is reached. */
  open(name: readonly string[], nodes: readonly ts.Node[]): Account {
    const [node] = nodes;
    if (!node) throw new Error(`${name.join(".")} has no declaration`);
    let account = this.byNode.get(node);
    if (account) return account;
    const isInInput = nodes.some((each) => this.units.unitOf(each).isInput);
    account = { name: name.join("."), place: () => placeOf(node, this.cwd), isInInput };
    this.byNode.set(node, account);
    for (const each of nodes) {
      if (!this.units.isBundled(each)) this.findUnresolved(each, account);
    }
    return account;
  }

  widen(debtor: Debtor, reason: string): void {
    const pending = [debtor];
    for (const next of pending) {
      if (next.reason !== undefined) continue;
      next.reason = reason;
      for (const whole of this.wholes.get(next) ?? []) pending.push(whole);
    }
  }

  /** `whole` is widened if `part` is, now or later. */
  include(whole: Debtor, part: Debtor): void {
    if (part.reason !== undefined) return this.widen(whole, part.reason);
    const wholes = this.wholes.get(part);
    if (wholes) wholes.add(whole);
    else this.wholes.set(part, new Set([whole]));
  }

  /** The checker hides an unresolved name inside `extends`, `keyof` and the like. */
  private findUnresolved(node: ts.Node, account: Account): void {
    const name = referencedNameOf(node);
    if (name && !this.isResolved(name)) {
      const message = `cannot resolve ${name.getText()}, so it is any`;
      this.widen(account, message);
      if (account.isInInput) {
        this.warnings.push({ severity: "warning", message, place: placeOf(name, this.cwd) });
      }
    }
    const hasOwnAccounts = ts.isInterfaceDeclaration(node) || ts.isClassLike(node);
    ts.forEachChild(node, (child) => {
      const isMember = hasOwnAccounts && (ts.isTypeElement(child) || ts.isClassElement(child));
      if (ts.isBlock(child) || ts.isModuleBlock(child) || (isMember && child.name)) return;
      this.findUnresolved(child, account);
    });
  }

  private isResolved(name: ts.Node): boolean {
    const symbol = this.checker.getSymbolAtLocation(name);
    if (!symbol) return false;
    const isAlias = symbol.flags & ts.SymbolFlags.Alias;
    const target = isAlias ? this.checker.getAliasedSymbol(symbol) : symbol;
    if (this.checker.isUnknownSymbol(target)) return false;
    return !(target.flags & ts.SymbolFlags.TypeAlias) || target.declarations !== undefined;
  }
}

function referencedNameOf(node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node))
    return ts.isConstTypeReference(node) ? undefined : node.typeName;
  if (ts.isTypeQueryNode(node)) return ts.isIdentifier(node.exprName) ? node.exprName : undefined;
  if (!ts.isExpressionWithTypeArguments(node)) return undefined;
  const { expression } = node;
  return ts.isIdentifier(expression) || ts.isPropertyAccessExpression(expression)
    ? expression
    : undefined;
}
