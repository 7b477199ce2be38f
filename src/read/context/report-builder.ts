import ts from "#typescript";
import type { ReportItem } from "../../model/declarations.js";
import type { Diagnostic } from "../../model/diagnostics.js";
import { LazyPlaces, placeOf } from "../program/place.js";
import type { Units } from "./units.js";

/** Makes the items of the report, and finds the names that the checker cannot resolve. */
export class ReportBuilder {
  readonly warnings: Diagnostic[] = [];
  readonly places: LazyPlaces;
  private readonly byNode = new Map<ts.Node, ReportItem>();

  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly units: Units,
    private readonly cwd: string,
  ) {
    this.places = new LazyPlaces(cwd);
  }

  /** The report item of what `nodes` declare; the same one, by whatever name it is reached. */
  open(name: readonly string[], nodes: readonly ts.Node[]): ReportItem {
    const [node] = nodes;
    if (!node) throw new Error(`${name.join(".")} has no declaration`);
    let reportItem = this.byNode.get(node);
    if (reportItem) return reportItem;
    const isInInput = nodes.some((each) => this.units.unitOf(each).isInput);
    reportItem = { name: name.join("."), place: this.places.add(node), isInInput };
    this.byNode.set(node, reportItem);
    for (const each of nodes) {
      if (!this.units.isBundled(each)) this.findUnresolved(each, reportItem);
    }
    return reportItem;
  }

  /** The report item of a declaration that gets no C++ form. */
  drop(name: readonly string[], nodes: readonly ts.Node[], reason: string): ReportItem {
    return Object.assign(this.open(name, nodes), { reason, isDropped: true });
  }

  /**
   * Searches the syntax, because the checker's types do not show an unresolved name inside
   * `extends`, `keyof` and the like.
   */
  private findUnresolved(node: ts.Node, reportItem: ReportItem): void {
    const name = referencedNameOf(node);
    if (name && !this.isResolved(name)) {
      const message = `cannot resolve ${name.getText()}, so it is any`;
      reportItem.reason ??= message;
      if (reportItem.isInInput) {
        this.warnings.push({ severity: "warning", message, place: placeOf(name, this.cwd) });
      }
    }
    const reportsMembers = ts.isInterfaceDeclaration(node) || ts.isClassLike(node);
    ts.forEachChild(node, (child) => {
      const isMember = reportsMembers && (ts.isTypeElement(child) || ts.isClassElement(child));
      if (ts.isBlock(child) || ts.isModuleBlock(child) || (isMember && child.name)) return;
      this.findUnresolved(child, reportItem);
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
  if (ts.isImportEqualsDeclaration(node) && ts.isEntityName(node.moduleReference))
    return node.moduleReference;
  if (ts.isTypeQueryNode(node)) return ts.isIdentifier(node.exprName) ? node.exprName : undefined;
  if (!ts.isExpressionWithTypeArguments(node)) return undefined;
  const { expression } = node;
  return ts.isIdentifier(expression) || ts.isPropertyAccessExpression(expression)
    ? expression
    : undefined;
}
