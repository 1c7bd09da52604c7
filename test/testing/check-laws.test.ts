import Decimal from "decimal.js";
import { DECLINE, EmptyError, max, protocol, range, register, UnboundedError } from "shortfold";
import { checkLaws } from "shortfold/testing";
import { describe, expect, test } from "vitest";

function collection(items, hooks, accepts: string[] = []) {
  const made = { [Symbol.iterator]: () => items.values(), [protocol.accepts]: accepts };
  for (const [name, hook] of Object.entries(hooks)) made[protocol[name]] = hook;
  return made;
}

const raise = (error) => () => {
  throw error;
};

describe("checkLaws catches", () => {
  test("a wrong value, and names the reduction, the options and both answers", () => {
    expect(() => checkLaws(collection([1, 5], { max: () => 4 }))).toThrow(
      "checkLaws: max(collection, {}) breaks the law: the hook gives 4, but the scan gives 5",
    );
  });

  test("a wrong tie, even between items that look the same", () => {
    const dates = [new Date(3), new Date(3)];
    expect(() => checkLaws(collection(dates, { min: () => dates[1] }))).toThrow("another item");
    expect(() => checkLaws(collection([0, -0], { max: () => -0 }))).toThrow(/-0.*gives 0/);
    expect(() => checkLaws(collection(dates, { sorted: () => dates.toReversed() }))).toThrow(
      "sorted(",
    );
  });

  test("a wrong empty case", () => {
    expect(() => checkLaws(collection([], { max: () => -Infinity }))).toThrow(
      /gives -Infinity, but the scan throws EmptyError/,
    );
    expect(() => checkLaws(collection([1], { max: () => undefined }))).toThrow(/throws EmptyError/);
    expect(() => checkLaws(collection([], { sum: () => 1n }))).toThrow("gives 1n");
  });

  test("an option that is accepted and ignored", () => {
    const ignoring = collection([-9, 5], { max: () => 5 }, ["key"]);
    checkLaws(ignoring);
    expect(() => checkLaws(ignoring, { key: Math.abs, reverse: true })).toThrow(
      "max(collection, { key: [function abs] }) breaks the law: the hook gives 5",
    );
  });

  test("a ranking that is wrong for some n only", () => {
    const hooks = { nsmallest: (n) => [1, 2, 4, 3].slice(0, n) };
    expect(() => checkLaws(collection([1, 2, 3, 4], hooks))).toThrow("nsmallest(4, collection");
  });

  test("a drifting sum, a wrong sum of objects, and a wrong length", () => {
    expect(() => checkLaws(collection([0.1, 0.2, 0.3], { sum: () => 0.1 + 0.2 + 0.3 }))).toThrow(
      "0.6000000000000001",
    );
    const decimals = [new Decimal(1), new Decimal(2)];
    expect(() => checkLaws(collection(decimals, { sum: () => new Decimal(4) }))).toThrow("gives 4");
    expect(() => checkLaws(collection([1], { len: () => 2 }))).toThrow("len(");
  });

  test("another class of error", () => {
    expect(() => checkLaws(collection([], { max: raise(new TypeError("no")) }))).toThrow(
      "throws TypeError: no",
    );
  });

  test("a hook that changes the collection", () => {
    const items = [1, 2];
    expect(() => checkLaws(collection(items, { max: () => items.pop() }))).toThrow(
      "max changed the collection",
    );
  });

  test("a wrong registered hook, among items made anew for each walk", () => {
    class Table extends Map {}
    const table = new Table([[1, { name: "a" }]]);
    const undo = register(Table, { max: () => [1, { name: "b" }] });
    expect(() => checkLaws(table)).toThrow('gives [1, { name: "b" }]');
    undo();
    register(Table, { max: () => [1, table.get(1)] });
    checkLaws(table);
  });
});

describe("checkLaws passes", () => {
  test.each([
    ["a range", range(0, 1, 0.1)],
    ["an empty range of bigints", range(0n)],
    ["hooks that decline", collection([2, 1], { max: () => DECLINE })],
    ["both throwing alike", collection([], { max: raise(new EmptyError()) }, ["default"])],
    ["an equal sum of objects", collection([new Decimal(2)], { sum: () => new Decimal(2) })],
  ])("%s", (_, lawful) => {
    expect(checkLaws(lawful, { last: true }, { missing: "skip" })).toBeUndefined();
  });

  test("the one more rounding that initial costs", () => {
    const rounded = collection([2 ** 53, 1], { sum: () => 2 ** 53 });
    expect(checkLaws(rounded, { initial: 1 })).toBeUndefined();
  });

  test("a hook that applies its options", () => {
    const items = ["bb", "a", "cc"];
    const lawful = collection(items, { max: (options) => max(items, options) }, ["key", "last"]);
    expect(checkLaws(lawful, { key: "length", last: true }, { default: 0 })).toBeUndefined();
  });
});

test("checkLaws refuses what no scan can check", () => {
  expect(() => checkLaws({ [protocol.max]: () => 1 })).toThrow("cannot scan an object");
  expect(() => checkLaws([1].values())).toThrow("only once");
  expect(() => checkLaws(range(3), { axis: 0 })).toThrow('"axis"');
  expect(() => checkLaws(range(3), Math.abs)).toThrow("plain object");
  expect(() => checkLaws(range(1e12))).toThrow(RangeError);
  expect(() => checkLaws(range(10n ** 30n))).toThrow(RangeError);
  expect(() => checkLaws(collection([], { len: () => Infinity }))).toThrow(UnboundedError);
});
