// Compiles each file of assembly/ to WebAssembly, and embeds the results in one source file.
// Each is a module of its own, so that a bundler keeps only those that a program reaches.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

const TARGET = "src/kernels/binaries.ts";

/** Chromium compiles no larger module synchronously on a page's main thread before version 115. */
const MAX_BYTES = 4096;

/** Imported by a variable, since its own types would replace globals such as `console`. */
const COMPILER: string = "assemblyscript/asc";

interface Compiler {
  main(flags: string[], host: object): Promise<{ error: Error | null; stderr: object }>;
}

async function compile(file: string): Promise<Uint8Array> {
  const asc: Compiler = (await import(COMPILER)).default;
  let binary = new Uint8Array();
  const flags = "-O3 --converge --noAssert --runtime stub --enable simd";
  const memory = "--importMemory --noExportMemory";
  const { error, stderr } = await asc.main(
    [`assembly/${file}`, "--outFile", "kernel.wasm", ...`${flags} ${memory}`.split(" ")],
    {
      writeFile(_name: string, contents: Uint8Array | string): void {
        if (typeof contents !== "string") binary = Uint8Array.from(contents);
      },
    },
  );
  if (error) throw new Error(`${file}: ${stderr}`, { cause: error });
  if (binary.length > MAX_BYTES) throw new Error(`${file}: more than ${MAX_BYTES} bytes`);
  return binary;
}

/** A digest of all that decides the result. Compiling takes half of a build, so it is not redone. */
function digestOfInputs(): string {
  const hash = createHash("sha256");
  const sources = readdirSync("assembly", { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => `assembly/${name}`);
  for (const path of [...sources.sort(), "scripts/embed-kernels.ts", "package-lock.json"]) {
    hash.update(path).update(readFileSync(path));
  }
  return hash.digest("hex");
}

const header = `// Generated from assembly/ by \`npm run build\`. Each string is a module in hex.
// Inputs: ${digestOfInputs()}
`;

if (!existsSync(TARGET) || !readFileSync(TARGET, "utf8").startsWith(header)) {
  let source = header;
  for (const file of readdirSync("assembly")
    .filter((name) => name.endsWith(".ts"))
    .sort()) {
    const hex = Buffer.from(await compile(file)).toString("hex");
    source += `export const ${file.replace(".ts", "").toUpperCase()}: string = "${hex}";\n`;
  }
  writeFileSync(TARGET, source);
}
