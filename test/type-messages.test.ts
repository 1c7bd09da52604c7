import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { compile } from "./support/compiler.js";

const preamble = `import * as shortfold from "shortfold";
import * as later from "shortfold/async";
interface Person { name: string; height: number; age: number; born: Date }
declare const people: Person[];`;

const mistakes = [
  [`shortfold.max(people, { key: "hieght" })`, `"height"`],
  [`shortfold.min(people, { of: "hieght" })`, `"height"`],
  [`shortfold.minmax(people, { of: "hieght", missing: "skip" })`, `"height"`],
  [`shortfold.max(people, { of: "name", key: "lenght" })`, `"length"`],
  [`shortfold.argmax(people, { key: "hieght" })`, `"height"`],
  [`shortfold.sorted(people, { key: "hieght", reverse: true })`, `"height"`],
  [`shortfold.nlargest(3, people, { key: "hieght" })`, `"height"`],
  [`shortfold.nsmallest(3, people, { of: "hieght" })`, `"height"`],
  [`shortfold.sum(people, { of: "hieght" })`, `"height"`],
  [`shortfold.product(people, { of: "hieght" })`, `"height"`],
  [`shortfold.any(people, { of: "hieght" })`, `"height"`],
  [`shortfold.max(people, { key: "height", missing: "skipp" })`, `"skip"`],
  [`shortfold.max(people[0], people[1], { key: "hieght" })`, `"height"`],
  [`later.max(people, { key: "hieght" })`, `"height"`],
  [`later.sum(people, { of: "hieght" })`, `"height"`],
] as const;

const hovers = [
  [`shortfold.max(people, { key: "height" })`, "Person"],
  [`shortfold.max(people, { of: "born", default: null })`, "Date | null"],
  [`shortfold.max(people, { of: "name", key: "length" })`, "string"],
  [`shortfold.minmax(people, { of: "age" })`, "[min: number, max: number]"],
  [`shortfold.sorted(people, { key: (p) => p.age })`, "Person[]"],
  [`shortfold.sum([1n])`, "bigint | 0"],
  [`later.nlargest(3, people, { of: "name" })`, "Promise<string[]>"],
  [`[[1]].map(shortfold.max)`, "number[]"],
] as const;

let compiled: ReturnType<typeof compile>;

beforeAll(() => {
  compiled = compile(
    [preamble, ...[...mistakes, ...hovers].map(([call]) => `${call};`)].join("\n"),
  );
});

test.each(mistakes)("the compiler answers %s by suggesting %s", (call, meant) => {
  const error = compiled.errors.find(({ line }) => line === `${call};`);
  expect(error?.message).toContain(`Did you mean '${meant}'?`);
});

test.each(hovers)("a hover shows the result of %s as %s", (call, shown) => {
  const { program, file } = compiled;
  const checker = program.getTypeChecker();
  const types = file.statements
    .filter(ts.isExpressionStatement)
    .filter(({ expression }) => expression.getText(file) === call)
    .map(({ expression }) => checker.typeToString(checker.getTypeAtLocation(expression)));
  expect(types).toEqual([shown]);
});

test.each(["shortfold", "shortfold/async"])(
  "a user's declarations can name every function of %s",
  async (entry) => {
    const exported = Object.entries(await import(entry));
    const names = exported
      .filter(([, value]) => typeof value === "function")
      .map(([name]) => name)
      .join(", ");
    const { program, file, errors } = compile(`import { ${names} } from "${entry}";
    export const greatest = max;
    export const library = { ${names} };`);
    let written = "";
    const { diagnostics } = program.emit(
      file,
      (_, text) => {
        written = text;
      },
      undefined,
      true,
    );
    expect([...errors, ...diagnostics]).toEqual([]);
    expect(written).toContain("greatest: max;");
    // Only a file inside the package, as this one is, could reach a type by its path.
    expect(written).not.toContain("dist/");
    expect(written).not.toContain(": any;");
  },
);
