const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const encoder = new TextEncoder();

globalThis.isDecoded = (text, hex) => text === decoder.decode(Buffer.from(hex, "hex"));
globalThis.padded = (count, ending) => "a".repeat(count) + String.fromCharCode(...ending);
globalThis.encoded = (text) => Buffer.from(encoder.encode(text)).toString("hex");
globalThis.hideCodecs = () => {
  globalThis.TextDecoder = globalThis.TextEncoder = undefined;
};
