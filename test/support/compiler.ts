import { fileURLToPath } from "node:url";
import ts from "typescript";

/** A program of one file, as a user of the built package has it. */
export function compile(text: string) {
  // The file exists only in memory. Its place in the package makes "shortfold" resolve.
  const path = fileURLToPath(new URL("user.ts", import.meta.url));
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.ES2023);
  const options = {
    strict: true,
    declaration: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2023.d.ts"],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, ...rest) => (name === path ? file : getSourceFile(name, ...rest));
  const program = ts.createProgram([path], options, host);
  const errors = program.getSemanticDiagnostics(file).map(({ start = 0, messageText }) => ({
    line: text.split("\n")[file.getLineAndCharacterOfPosition(start).line],
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
  }));
  return { program, file, errors };
}
