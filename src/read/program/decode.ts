import { isUtf8 } from "node:buffer";
import { InputError, type Place } from "../../model/diagnostics.js";

/** The text of a file in UTF-8 or UTF-16, without byte-order mark and with `\n` line ends. */
export function decodeText(bytes: Buffer, file: string): string {
  const text = decode(bytes, file);
  const nul = text.indexOf("\0");
  if (nul >= 0) {
    throw InputError.of(
      "the file has a NUL byte: it is binary, not text",
      placeAfter(text.slice(0, nul), file),
    );
  }
  return text.replace(/^\uFEFF+/, "").replace(/\r+\n|\r/g, "\n");
}

function decode(bytes: Buffer, file: string): string {
  const encoding = encodingOf(bytes);
  if (encoding === "utf-32") {
    throw InputError.of("the file is in UTF-32; save it as UTF-8", placeAfter("", file));
  }
  if (encoding === "utf-8") {
    if (!isUtf8(bytes)) throw legacyEncodingError(bytes, file);
    return bytes.toString("utf8");
  }
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw InputError.of(
      "the file starts as UTF-16, but is cut short or damaged",
      placeAfter("", file),
    );
  }
}

/**
 * Without a byte-order mark, the zero bytes of the first character show the encoding, since source
 * text starts with ASCII.
 */
function encodingOf(bytes: Buffer): "utf-8" | "utf-16le" | "utf-16be" | "utf-32" {
  const start = bytes.toString("hex", 0, 4);
  if (/^(fffe0000|0000feff|(?!00)..000000|000000(?!00))/.test(start)) return "utf-32";
  if (/^(fffe|(?!00)..00)/.test(start)) return "utf-16le";
  if (/^(feff|00(?!00).)/.test(start)) return "utf-16be";
  return "utf-8";
}

/** Nothing in a file says which code page it is in, and a guess would garble names and literals. */
function legacyEncodingError(bytes: Buffer, file: string): InputError {
  const repaired = Buffer.from(bytes.toString("utf8"));
  const offset = repaired.findIndex((byte, index) => byte !== bytes[index]);
  return InputError.of(
    "the file is not UTF-8 or UTF-16: it seems to be in a legacy code page such as Windows-1252; save it as UTF-8",
    placeAfter(bytes.toString("utf8", 0, offset), file),
  );
}

function placeAfter(text: string, file: string): Place {
  const lines = text.split("\n");
  return { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
