/** A real clangd, driven as an editor drives it. */
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import path from "node:path";
import { pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver-protocol/node";

/** Where `text` ends in `source`. It must stand there once. */
function positionAfter(source: string, text: string): lsp.Position {
  const [before = "", ...after] = source.split(text);
  if (after.length !== 1) throw new Error(`"${text}" stands ${after.length} times in the source`);
  const lines = (before + text).split("\n");
  return { line: lines.length - 1, character: lines.at(-1)?.length ?? 0 };
}

export class Clangd {
  readonly #process: ChildProcessWithoutNullStreams;
  readonly #connection: lsp.ProtocolConnection;
  readonly #document: { uri: string };
  #source = "";
  #version = 0;

  private constructor(program: string, file: string) {
    const options = ["--log=error", "--background-index=false", "--limit-results=0"];
    // Otherwise overloads are folded into one item, which shows no types.
    this.#process = spawn(program, [...options, "--completion-style=detailed"], {
      cwd: path.dirname(file),
    });
    this.#process.stderr.resume();
    this.#connection = lsp.createProtocolConnection(this.#process.stdout, this.#process.stdin);
    this.#connection.listen();
    this.#document = { uri: pathToFileURL(file).href };
  }

  /** The flags for `file` come from the project around it. */
  static async start(program: string, file: string): Promise<Clangd> {
    const clangd = new Clangd(program, file);
    await clangd.#connection.sendRequest(lsp.InitializeRequest.type, {
      processId: process.pid,
      rootUri: pathToFileURL(path.dirname(file)).href,
      capabilities: {},
    });
    return clangd;
  }

  /** Makes `source` the text of the file, and gives its errors. */
  async edit(source: string): Promise<lsp.Diagnostic[]> {
    const published = new Promise<lsp.PublishDiagnosticsParams>((resolve) =>
      this.#connection.onNotification(lsp.PublishDiagnosticsNotification.type, (message) => {
        if (message.uri === this.#document.uri && message.version === this.#version)
          resolve(message);
      }),
    );
    const textDocument = { ...this.#document, version: ++this.#version };
    await (this.#version === 1
      ? this.#connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, {
          textDocument: { ...textDocument, languageId: "cpp", text: source },
        })
      : this.#connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, {
          textDocument,
          contentChanges: [{ text: source }],
        }));
    this.#source = source;
    const { diagnostics } = await published;
    return diagnostics.filter(({ severity }) => severity === lsp.DiagnosticSeverity.Error);
  }

  async completeAfter(text: string): Promise<lsp.CompletionItem[]> {
    const list = await this.#connection.sendRequest(lsp.CompletionRequest.type, {
      textDocument: this.#document,
      position: positionAfter(this.#source, text),
    });
    return (list as lsp.CompletionList).items;
  }

  /** The hover over the last character of `text`. */
  async hover(text: string): Promise<string> {
    const { line, character } = positionAfter(this.#source, text);
    const hover = await this.#connection.sendRequest(lsp.HoverRequest.type, {
      textDocument: this.#document,
      position: { line, character: character - 1 },
    });
    return (hover?.contents as lsp.MarkupContent | undefined)?.value ?? "";
  }

  stop(): void {
    this.#connection.dispose();
    this.#process.kill();
  }
}
