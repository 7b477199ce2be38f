// Old Emscriptens pass a file path to `fetch` in a Node that has it. While they see no streaming
// compiler, they read the file instead.
if (
  globalThis["process"] &&
  globalThis["process"]["versions"] &&
  WebAssembly.instantiateStreaming
) {
  const instantiateStreaming = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = undefined;
  Promise.resolve().then(() => (WebAssembly.instantiateStreaming = instantiateStreaming));
}
