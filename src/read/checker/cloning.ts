/** Which arguments the host copies by the structured clone algorithm. No type says so. */
import ts from "#typescript";

/** The position of the cloned argument, by the name of a function of any owner, or by `Owner.method`. */
const clonedPositions: ReadonlyMap<string, number> = new Map([
  ["postMessage", 0],
  ["structuredClone", 0],
  ["History.pushState", 0],
  ["History.replaceState", 0],
  ["IDBCursor.update", 0],
  ["IDBObjectStore.add", 0],
  ["IDBObjectStore.put", 0],
  ["Navigation.navigate", 1],
  ["Navigation.reload", 0],
  ["Navigation.updateCurrentEntry", 0],
  ["Performance.mark", 1],
  ["Performance.measure", 1],
  ["ServiceWorkerRegistration.showNotification", 1],
]);

const cloningNames = new Set([...clonedPositions.keys()].map((key) => key.split(".").at(-1)));

export function clonesArgument({ declaration }: ts.Signature, position: number): boolean {
  if (!declaration) return false;
  const name = nameOf(declaration);
  if (!cloningNames.has(name)) return false;
  const owner = nameOf(declaration.parent);
  return (clonedPositions.get(name) ?? clonedPositions.get(`${owner}.${name}`)) === position;
}

function nameOf(node: ts.Node): string {
  const identifier = ts.getNameOfDeclaration(node as ts.Declaration);
  return identifier && ts.isIdentifier(identifier) ? identifier.text : "";
}
