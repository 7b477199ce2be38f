/** A JavaScript string literal in plain ASCII, safe inside a `<script>` element too. */
export function javaScriptString(text: string): string {
  return JSON.stringify(text).replace(
    /[^ -~]|</g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
