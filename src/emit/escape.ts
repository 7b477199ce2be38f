/** A JavaScript string literal in plain ASCII, safe inside a `<script>` element too. */
export function javaScriptString(text: string): string {
  return JSON.stringify(text).replace(
    /[^ -~]|</g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Text for the inside of a block comment, which it can neither end nor splice. */
export function cppComment(text: string): string {
  if (!/[^ -~\n]|\*\/|\/\*|\?\?|\\/.test(text)) return text;
  return text
    .replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, (unit) => (unit === "\n" ? unit : " "))
    .replace(/\*(?=\/)|\/(?=\*)|\?(?=\?[/=()!<>'-])/g, "$& ")
    .replace(/\\ *$/gm, "\\.");
}
