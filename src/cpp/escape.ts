/** All text from an input becomes C++ or a thunk's JavaScript through these functions. */
import { hash as digest } from "node:crypto";
import { isListedMacro, isMacro } from "./macro-names.js";

const keywords: ReadonlySet<string> = new Set(
  `alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t
  char32_t class compl concept const consteval constexpr constinit const_cast continue co_await
  co_return co_yield decltype default delete do double dynamic_cast else enum explicit export extern
  false float for friend goto if inline int long mutable namespace new noexcept not not_eq nullptr
  operator or or_eq private protected public register reinterpret_cast requires return short signed
  sizeof static static_assert static_cast struct switch template this thread_local throw true try
  typedef typeid typename typeof union unsigned using virtual void volatile wchar_t while xor xor_eq
  _Alignas _Alignof _Atomic _BitInt _Bool _Complex _Decimal32 _Decimal64 _Decimal128 _ExtInt _Float16
  _Generic _Imaginary _Nonnull _Noreturn _Null_unspecified _Nullable _Nullable_result _Pragma
  _Static_assert _Thread_local _Accum _Fract _Sat`.split(/\s+/),
);

/** Clang's own words, and the names that generated code uses for itself. */
const reserved =
  /^(jst_|__(builtin|has|is|underlying|reference|array|remove|add|make)_|([BGSZ]|A\d+|Req|Opt)_$|__(alignof|asm|attribute|auto_type|bf16|cdecl|complex|const|decay|declspec|decltype|extension|fastcall|float128|fp16|func|FUNCTION|ibm128|imag|inline|int128|label|module_private|null|nullptr|pascal|PRETTY_FUNCTION|private_extern|real|regcall|restrict|signed|stdcall|thiscall|thread|typeof|vectorcall|volatile|char16_t|char32_t|objc_yes|objc_no|funcref|datasizeof)(__)?$)/;

/** Letters that the oldest clang does not know, or warns of as invisible or as look-alikes. */
const doubtfulLetters =
  // eslint-disable-next-line no-misleading-character-class -- Each combining mark is meant alone.
  /[\u01C3\u0870-\u089F\u08B5\u08C8-\u08D2\u0C5C\u0C5D\u0CDC\u0CDD\u115F\u1160\u170D\u171F\u1B4C\u1C89\u1C8A\u2C2F\u2C5F\u30FB\u3164\u9FFD-\u9FFF\uA7C0-\uA7F4\uFF65\uFFA0\u{10000}-\u{10FFFF}]|\p{Default_Ignorable_Code_Point}|[\u0C3C\u0CF3\u0ECE\u1715\u1AC1-\u1AFF\u1DFA]/u;

const identifiers = new Map<string, string>();

export function cppIdentifier(text: string): string {
  let name = identifiers.get(text);
  if (name === undefined) identifiers.set(text, (name = escapeIdentifier(text)));
  return name;
}

function escapeIdentifier(text: string): string {
  let name = text;
  if (!/^[A-Za-z_$][\w$]*$/.test(name)) {
    const letters = [...name].map((letter) =>
      /[$\p{XID_Continue}]/u.test(letter) && !doubtfulLetters.test(letter) ? letter : "_",
    );
    name = letters.join("").replace(/^(?![_$\p{XID_Start}])/u, "_");
  }
  if (name.startsWith("jst_")) return `_${name}`;
  while (keywords.has(name) || isMacro(name) || reserved.test(name)) {
    // A whole family is escaped by one underscore.
    const isFamily = isMacro(`${name}x`) || reserved.test(`${name}x`);
    if (isFamily && name !== text && !isListedMacro(name)) break;
    name += "_";
  }
  return name;
}

/** An identifier in plain ASCII, for names that tools other than the compiler see. */
export function asciiIdentifier(text: string): string {
  return cppIdentifier(text.replace(/[^\w]/g, "_"));
}

/** `terminator` is a byte, written after each of several texts. */
export function cppString(texts: string | readonly string[], terminator = ""): string {
  if (typeof texts === "string") return `"${escapeString(texts)}${terminator}"`;
  return `"${texts.map((text) => escapeString(text) + terminator).join("")}"`;
}

function escapeString(text: string): string {
  // The keys of a literal are JSON, with a quote every few letters and seldom anything else.
  if (!/[^ -~]|\\|\?\?/.test(text)) return text.replaceAll('"', '\\"');
  return text.replace(/[^ -~]+|["\\]|(?<=\?)\?/g, (part) =>
    /^["\\?]$/.test(part)
      ? `\\${part}`
      : [...Buffer.from(part)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join(""),
  );
}

/** A string in a thunk. It has no backslash, which some versions of Emscripten would rewrite. */
export function thunkString(text: string): string {
  if (/^[\w $@:./+-]*$/.test(text) && !text.includes("//")) return `'${text}'`;
  return `String.fromCharCode(${text
    .split("")
    .map((unit) => unit.charCodeAt(0))
    .join()})`;
}

export function shortHash(text: string, digits: number): string {
  return digest("sha1", text).slice(0, digits);
}
