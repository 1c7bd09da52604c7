import { CompiledQuery } from "kysely";
import { max, minmax, sum } from "shortfold/async";
import { fromSqlite } from "shortfold/sql";
import { afterAll, expect, test } from "vitest";
import { openSqlite } from "../support/databases.js";
import { testContract } from "./contract.js";
import { everything, execute, expectLaw, fill, type Schema, tables } from "./support.js";

const embedded = openSqlite<Schema>();
const { db, traffic } = embedded;
afterAll(() => db.destroy());

const source = fromSqlite(db, everything);
const numbers = source as AsyncIterable<{ v: number }>;
const SAFE = `${Number.MAX_SAFE_INTEGER}`;
const WORDS = ["''", "' '", "'a'", "'B'", "'0'", "'12x'", "'\uffff'", "'😀'"];

test.each([
  ["integer", ["0", "-7", "1", SAFE, SAFE, `-${SAFE}`], true],
  ["integer", ["0", "3", "9007199254740992", "9223372036854775807", "-9223372036854775808"], true],
  ["real", ["0", "1.5", "-2.25", "1024", "9e999"], true],
  ["", ["0", "3", "0.5", "-1.5"], true],
  ["text collate nocase", WORDS, false],
  ["text collate rtrim", WORDS, false],
  ["blob", ["x''", "x'00'", "x'0001'", "x'ff'"], false],
])("the database gives the scan's answer for %s %j", async (type, literals, sums) => {
  for (const table of tables(literals)) {
    await fill(db, type, table);
    await expectLaw(source, traffic, { sums });
  }
});

test.each([
  [["1", "'12x'", "2.5"]],
  [["'a'", "x'00'"]],
  [["0.5", "9223372036854775807", "1"]],
  [["9e999", "-9e999"]],
])("the mix %j gets the scan's answer or error", async (literals) => {
  await fill(db, "", literals);
  await expectLaw(source, traffic, { pushed: false, sums: true });
});

test("text in UTF-16 is scanned", async () => {
  const other = openSqlite<Schema>();
  await execute(other.db, "pragma encoding = 'UTF-16le'");
  await fill(other.db, "text", WORDS);
  await expectLaw(fromSqlite(other.db, everything), other.traffic, { pushed: false });
  await other.db.destroy();
});

test("a column's integers are bigints once one is past 2^53", async () => {
  await fill(db, "integer", ["1", "9223372036854775807", "9223372036854775807"]);
  expect(await minmax(source, { of: "v" })).toEqual([1n, 2n ** 63n - 1n]);
  expect(await sum(numbers, { of: "v" })).toBe(2n ** 64n - 1n);
  expect(await sum(numbers, ({ v }) => v)).toBe(2n ** 64n - 1n);
  expect(await max(source, { of: "id" })).toBe(2);
});

test("safe integers may add up past 64 bits", async () => {
  await fill(db, "integer", new Array(2048).fill(SAFE));
  expect(await sum(numbers, { of: "v" })).toBe(2048 * Number.MAX_SAFE_INTEGER);
});

test("a sum with initial is rounded once", async () => {
  await fill(db, "integer", [SAFE, "2"]);
  expect(await sum(numbers, { of: "v", initial: 1 })).toBe(2 ** 53 + 2);
});

test("an index serves every probe of a column", async () => {
  await fill(db, "integer", ["1", "2"]);
  await execute(db, "create index by_v on t (v)");
  await minmax(source, { of: "v" });
  const [{ sql, parameters }] = traffic.statements.slice(-1);
  const plan = await db.executeQuery(
    CompiledQuery.raw(`explain query plan ${sql}`, [...parameters]),
  );
  expect(JSON.stringify(plan.rows)).toMatch(/SEARCH t USING COVERING INDEX/);
  expect(JSON.stringify(plan.rows)).not.toMatch(/SCAN t"|TEMP B-TREE/);
});

testContract(embedded, fromSqlite);
