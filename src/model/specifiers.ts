import path from "node:path";

const typeScriptExtension = /(\.d)?\.(ts|mts|cts|tsx)$/;

export function hasTypeScriptExtension(file: string): boolean {
  return typeScriptExtension.test(file);
}

export function isPath(text: string): boolean {
  return /^\.\.?([\\/]|$)/.test(text) || path.isAbsolute(text);
}

export function specifierOfFile(file: string): string {
  return path.basename(file).replace(typeScriptExtension, "");
}

/** What JavaScript imports for an input: `@types/scope__name/sub` is `@scope/name/sub`. */
export function specifierOfPackage(text: string): string {
  return text.replace(/^@types\/([^/]+?)__/, "@$1/").replace(/^@types\//, "");
}

/** `@scope/name` of `@scope/name/sub`. */
export function packageNameOf(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

export function typesPackageOf(packageName: string): string {
  return `@types/${packageName.replace(/^@(.+)\//, "$1__")}`;
}

/** What a module's C++ name is made from: `@scope/name` gives `scope_name`. */
export function moduleIdentifier(specifier: string): string {
  return specifier.replace(/^@/, "");
}

/** Where the JavaScript that a file of declarations describes may be, most likely first. */
export function siblingScripts(declarations: string): string[] {
  return [".$2js", ".js", ".mjs", ".cjs"].map((extension) =>
    declarations.replace(/(\.d)?\.([cm]?)tsx?$/, extension),
  );
}
