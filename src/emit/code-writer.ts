/** Prints C++ declarations. */
import { cppString } from "../cpp/escape.js";
import type {
  CppAlias,
  CppEnum,
  CppFunction,
  CppItem,
  CppParameter,
  CppStruct,
  CppTemplateParameter,
  CppThunk,
} from "../cpp/syntax.js";
import type { Documentation } from "../model/declarations.js";
import { cppComment } from "./escape.js";
import { Pieces } from "./pieces.js";

/** Headers are put together in UTF-8, which takes half the memory of a string and burdens no collector. */
export function itemsText(items: readonly CppItem[]): Pieces {
  const writer = new CodeWriter();
  writer.items(items);
  return writer.finish();
}

/** Prints a struct of the top level at once, so that the trees of a large unit never all exist together. */
export function printStruct(struct: CppStruct): CppStruct {
  const { kind, template, name, base, items } = struct;
  const statements = items.filter((item) => item.kind === "statement");
  return { kind, template, name, base, items: statements, printed: itemsText([struct]).joined() };
}

/**
 * The runtime's `TC_JS_THUNK`, made cheap for clang, since a header has thousands and uses few. It is
 * expanded already, and a template, so that its text is not evaluated until it is used.
 */
export function thunkText({ result, name, parameters, source, uses }: CppThunk): string {
  const imported = `tc_js_${name}`;
  return (
    `template <class C_ = char> auto ${name}() { ` +
    `__attribute__((import_name("${imported}"))) ${result} ${imported}(${parameters.join(", ") || "void"}); ` +
    `__attribute__((used, section("em_js"), aligned(1))) static C_ jst_text[] __asm__("__em_js__${imported}") = ${source}; ` +
    `${uses.map((use) => `${use}(); `).join("")}return TC_JS_ADDRESS(${imported}); }`
  );
}

function deprecation(documentation: Documentation | undefined): string {
  const reason = documentation?.deprecated;
  if (reason === undefined) return "";
  // The message of an attribute allows no numeric escapes.
  const plain = reason.replace(/[^ -~]+/g, " ").trim();
  return plain ? `[[deprecated(${cppString(plain)})]] ` : "[[deprecated]] ";
}

/** Paragraphs, since an editor joins neighbouring lines. */
function commentText({ signature, widened, text }: Documentation): string {
  const code = signature?.includes("`")
    ? `\`\` ${signature} \`\``
    : signature && `\`${signature}\``;
  return [code, widened && `Widened: ${widened}`, text].filter(Boolean).join("\n\n");
}

/** See the runtime's `rank.h`. */
function rankText(rank: number): string {
  if (rank === 0) return "";
  const rows = Array.from({ length: rank >> 2 }, (_, row) => `TC_JS_RANK_ROW(${row}) `);
  return `TC_JS_RANK_${rank & 3}(${rows.length}) ${rows.join("")}`;
}

function templateParameterText({
  kind = "class",
  name,
  default: given,
}: CppTemplateParameter): string {
  return `${kind}${name ? ` ${name}` : ""}${given ? ` = ${given}` : ""}`;
}

function parameterText({ type, name, isPack, default: given }: CppParameter): string {
  if (name === undefined) return isPack ? `${type.text}...` : type.text;
  return `${type.text}&&${isPack ? "..." : ""} ${name}${given ? ` = ${given}` : ""}`;
}

const longestLine = 100;

/** A blank line parts blocks, and the functions of one name from those of the next. */
function standApart(first: CppItem, second: CppItem): boolean {
  if (first.kind === "function" && second.kind === "function") return first.name !== second.name;
  return [first, second].some(({ kind }) => !["statement", "alias", "anyOrder"].includes(kind));
}

class CodeWriter {
  private readonly done: Buffer[] = [];
  private lines: string[] = [];
  private indent = "";

  finish(): Pieces {
    return new Pieces([...this.done, Buffer.from(this.lines.join("\n"))]);
  }

  private printed(bytes: Buffer): void {
    this.done.push(Buffer.from([...this.lines, ""].join("\n")), bytes);
    // The empty line puts a line end after the bytes, if anything follows.
    this.lines = [""];
  }

  items(items: readonly CppItem[]): void {
    let previous: CppItem | undefined;
    for (const item of items) {
      if (previous && standApart(previous, item)) this.lines.push("");
      this.item(item);
      previous = item;
    }
  }

  private line(text: string): void {
    this.lines.push(this.indent + text);
  }

  private block(opening: string, closing: string, fill: () => void): void {
    const outer = this.indent;
    this.line(`${opening} {`);
    this.indent += "  ";
    fill();
    this.indent = outer;
    this.line(closing);
  }

  private comment(documentation: Documentation | undefined): void {
    const text = documentation && cppComment(commentText(documentation));
    if (!text) return;
    if (!text.includes("\n")) return this.line(`/** ${text} */`);
    this.line("/**");
    text.split("\n").forEach((line) => this.line(` * ${line}`.trimEnd()));
    this.line(" */");
  }

  private template(parameters: readonly string[]): void {
    if (parameters.length === 0) return;
    const text = parameters.join(", ");
    if (text.length <= longestLine) return this.line(`template <${text}>`);
    // Clang quotes the line on which a parameter fails, so that line is kept short.
    const next = `\n${this.indent}          `;
    const broken = parameters.map((each) =>
      each.length > longestLine ? each.replace(/>::(?=[\w:]+$)/, `$&${next}    `) : each,
    );
    this.line(`template <${broken.join(`,${next}`)}>`);
  }

  private item(item: CppItem): void {
    switch (item.kind) {
      case "statement":
        return this.line(`${item.text};`);
      case "anyOrder":
        this.line("TC_JS_ANY_ORDER");
        this.items(item.items);
        return this.line("TC_JS_END_ANY_ORDER");
      case "function":
        return this.function(item);
      case "alias":
        return this.alias(item);
      case "enum":
        return this.enum(item);
      case "struct":
        if (item.printed) return this.printed(item.printed);
        this.template(item.template);
        return this.block(
          `struct ${item.isVersioned ? "[[gnu::TC_JS_UNIT_TAG]] " : ""}${item.name}${item.base ? ` : ${item.base}` : ""}`,
          "};",
          () => this.items(item.items),
        );
      case "namespace":
        this.comment(item.documentation);
        this.line(`namespace ${item.name} {`);
        this.items(item.items);
        return this.line(`}  // namespace ${item.name}`);
    }
  }

  private function(declared: CppFunction): void {
    const { documentation, template, role, result, name, rank, warning, hint } = declared;
    this.comment(documentation);
    this.template(template.map(templateParameterText));
    if (declared.ifDiscarded) this.line(`[[nodiscard(${cppString(declared.ifDiscarded)})]]`);
    const before =
      role === "constructor"
        ? "explicit"
        : `${declared.isConstexpr ? "constexpr " : ""}${result?.text ?? "auto"}`;
    const parameters = declared.parameters.map(parameterText).join(", ");
    // Clang quotes this line when a call does not fit, so the rest stands on lines of its own.
    this.line(
      `${deprecation(documentation)}${role === "static" ? "static " : ""}${before} ${name}(${parameters})` +
        `${role === "member" ? " const" : ""}${hint ? `  // ${cppComment(hint)}` : ""}`,
    );
    const body =
      role === "constructor"
        ? `: B_(${declared.expression}) {}`
        : `{ return ${declared.expression}; }`;
    const check = warning && `TC_JS_WARN_IF((${warning.condition}), ${cppString(warning.text)}) `;
    this.line(`    ${rankText(rank)}${check ?? ""}${body}`);
  }

  private alias({ documentation, template, constraints, name, type }: CppAlias): void {
    this.comment(documentation);
    this.template(template);
    if (constraints.length > 0) this.line(`  requires ${constraints.join(" && ")}`);
    this.line(`using ${name} ${deprecation(documentation)}= ${type};`);
  }

  private enum({ name, underlying, enumerators }: CppEnum): void {
    this.block(`enum class ${name} : ${underlying}`, "};", () => {
      for (const { documentation, name: member, value } of enumerators) {
        this.comment(documentation);
        this.line(`${member} ${deprecation(documentation)}= ${value},`);
      }
    });
  }
}
