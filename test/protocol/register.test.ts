import {
  compare,
  DECLINE,
  len,
  max,
  min,
  minmax,
  nlargest,
  protocol,
  register,
  sorted,
  sum,
} from "shortfold";
import { expect, onTestFinished, test, vi } from "vitest";
import { call, expectError, from, REDUCTIONS } from "../support/calls.ts";

const makeClass = () =>
  class Bag {
    constructor(readonly n?) {}
    *[Symbol.iterator]() {
      yield "scan";
    }
  };

test("register gives a class hooks without touching it, until it is undone", () => {
  const Bag = makeClass();
  Object.freeze(Object.freeze(Bag).prototype);
  const bag = new Bag();
  expect(max(bag)).toBe("scan");
  const undo = register(Bag, { max: () => "hook" });
  expect([max(bag), min(bag)]).toEqual(["hook", "scan"]);
  undo();
  expect(max(bag)).toBe("scan");
});

test("a registered hook gets the collection, then the arguments of a method", () => {
  const Bag = makeClass();
  const bag = new Bag();
  const hook = vi.fn(() => [1]);
  register(Bag, { sorted: hook, nlargest: hook, accepts: ["key"] });
  sorted(bag);
  nlargest(3, bag, { key: "a" });
  expect(sorted(bag, { reverse: true })).toEqual(["scan"]);
  expect(hook.mock.calls).toEqual([
    [bag, {}],
    [bag, 3, { key: "a" }],
  ]);
  expect(hook.mock.calls[0][0]).toBe(bag);
});

test("a registered hook may decline or be empty, and minmax asks min and max", () => {
  const Bag = makeClass();
  register(Bag, { min: (self) => self.n, max: (self) => self.n });
  expect([max(new Bag(DECLINE)), max(new Bag(), { default: 0 })]).toEqual(["scan", 0]);
  expect(minmax(new Bag(4))).toEqual([4, 4]);
});

test("subclasses inherit, and the nearest class wins with its own accepts", () => {
  const Bag = makeClass();
  class Child extends Bag {}
  class Grandchild extends Child {}
  register(Child, { max: () => "child" });
  register(Bag, { max: () => "bag", min: () => "bag", accepts: ["last"] });
  const bag = new Grandchild();
  expect([max(bag), min(bag), max(new Bag())]).toEqual(["child", "bag", "bag"]);
  expect([max(bag, { last: true }), min(bag, { last: true })]).toEqual(["scan", "bag"]);
});

test("an object's own hook wins over a registered one", () => {
  class Knowing {
    [protocol.max]() {
      return "own";
    }
  }
  class Child extends Knowing {}
  register(Child, { max: () => "registered" });
  expect(max(new Child())).toBe("own");
});

test("registrations stack, and each is undone once, in any order", () => {
  const Bag = makeClass();
  const hooks = { max: () => "twice" };
  const [first, second, third] = [{ max: () => "first", min: () => "first" }, hooks, hooks].map(
    (set) => register(Bag, set),
  );
  expect([max(new Bag()), min(new Bag())]).toEqual(["twice", "first"]);
  second();
  second();
  expect(max(new Bag())).toBe("twice");
  third();
  expect(max(new Bag())).toBe("first");
  first();
  expect(max(new Bag())).toBe("scan");
});

test("undoing a registration again leaves those of other classes alone", () => {
  const [Bag, Other] = [makeClass(), makeClass()];
  onTestFinished(register(Other, { max: () => "other" }));
  const undo = register(Bag, { max: () => "bag" });
  undo();
  undo();
  expect([max(new Bag()), max(new Other())]).toEqual(["scan", "other"]);
});

test("a hook set to undefined is not given", () => {
  const Bag = makeClass();
  register(Bag, { max: undefined, accepts: undefined, min: () => "hook" });
  expect([max(new Bag()), min(new Bag())]).toEqual(["scan", "hook"]);
});

test("null is still refused as a source while something is registered", () => {
  onTestFinished(register(makeClass(), { items: () => [] }));
  expectError(() => max(null), TypeError, from("max"), "null");
});

test.each(REDUCTIONS)("items says how %s scans a class that iterating harms", (name) => {
  class Draining extends Array {
    *[Symbol.iterator]() {
      while (this.length > 0) yield this.pop();
    }
  }
  register(Draining, { items: (self) => self.values() });
  const source = Draining.of(2, 3, 1);
  expect(call(name, source)).toEqual(call(name, [2, 3, 1]));
  expect(source.length).toBe(3);
});

test("items wins over what a Set knows of its size", () => {
  class Pairs extends Set {}
  register(Pairs, { items: (self) => [...self].flat() });
  expect(len(new Pairs([[1, 2]]))).toBe(2);
});

test.each([Array, Float64Array])("$name itself can be registered", (Type) => {
  const items = new Type(2000).fill(1);
  const undo = register(Type, { max: (self) => (self === items ? 77 : DECLINE) });
  onTestFinished(undo);
  expect(max(items)).toBe(77);
  undo();
  expect(max(items)).toBe(1);
});

test("a registered compare orders a class, before its methods and from either side", () => {
  const Bag = makeClass();
  Bag.prototype.compareTo = () => 0;
  const undo = register(Bag, { compare: (a, b) => a.n - (b.n ?? b) });
  const [one, two] = [new Bag(1), new Bag(2)];
  expect(max([one, two])).toBe(two);
  expect([compare(two, one), compare(one, 5), compare(5, one)]).toEqual([1, -1, 1]);
  undo();
  expect(compare(one, two)).toBe(0);
});

test("a registered add sums a class, before its plus", () => {
  const Bag = makeClass();
  Bag.prototype.plus = () => "plus";
  register(Bag, { add: (a, b) => new Bag(a.n + b.n) });
  expect(sum([..."abc"].map((n) => new Bag(n))).n).toBe("abc");
  expect(sum([new Bag("a")]).n).toBe("a");
});

test("the registry belongs to one copy of the package, and the symbols to all", async () => {
  const Bag = makeClass();
  register(Bag, { max: () => "hook" });
  vi.resetModules();
  const copy = await import("shortfold");
  expect(copy.max(new Bag())).toBe("scan");
  expect(copy.max({ [protocol.max]: () => 1 })).toBe(1);
});

test("register refuses what is no class or no set of hooks", () => {
  expectError(() => register(makeClass(), { accepts: ["key", 1] }), TypeError, "option names");
  const Bag = makeClass();
  for (const args of [[{}, {}], [null, {}], [() => 0, {}], [Bag], [Bag, null]]) {
    expectError(() => register(...args), TypeError, from("register"));
  }
  function Bare() {}
  Bare.prototype = null;
  expectError(() => register(Bare, {}), TypeError, from("register"), "class");
  for (const [name, value] of [
    ["maximum", () => 0],
    ["max", 5],
    ["accepts", "key"],
  ]) {
    expectError(
      () => register(Bag, { min: () => 0, [name]: value }),
      TypeError,
      from("register"),
      name,
    );
  }
  expect(min(new Bag())).toBe("scan");
});
