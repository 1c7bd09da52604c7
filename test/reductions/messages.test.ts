// The wording of every message, in one place. After a deliberate change, run `vitest -u`.
import {
  any,
  clamp,
  compare,
  DECLINE,
  explain,
  len,
  max,
  minmax,
  nlargest,
  product,
  protocol,
  register,
  sorted,
  sum,
} from "shortfold";
import { expect, test } from "vitest";

const messages = (...actions: (() => unknown)[]) =>
  actions
    .map((action) => {
      try {
        return `no error: ${action()}`;
      } catch (error) {
        return String(error);
      }
    })
    .join("\n");

const answering = (name, answer, accepts = []) => ({
  [protocol[name]]: () => answer,
  [protocol.accepts]: accepts,
});

test("an error in the arguments names the function, the cause and the cure", () => {
  expect(
    messages(
      () => max([]),
      () => max([null], { missing: "skip" }),
      () => max({ a: 1 }),
      () => max(5),
      () => max(Promise.resolve([1])),
      () => max(1, 2, { default: 0 }),
      () => max([1], Math.abs),
      () => max([1], { colour: 1 }),
      () => max([1], { reverse: true }),
      () => len([1], { of: "a" }),
      () => max([1], { default: 0, initial: 0 }),
      () => max([1], { key: true }),
      () => max([1], { compare: "up" }),
      () => max([1], { last: 1 }),
      () => sorted([1], { reverse: 1 }),
      () => max([1], { missing: "ignore" }),
      () => sum(1, 2),
      () => nlargest([1], 2),
      () => nlargest(1.5, [1]),
      () => sorted(new Array(1e8 + 1)),
      () => clamp(1, 2, 0),
      () => clamp(1, NaN, 2),
      () => explain("average", [1]),
    ),
  ).toMatchInlineSnapshot(`
    "EmptyError: max: the source is empty; give a { default } for that case
    EmptyError: max: the source is empty, missing values aside; give a { default } for that case
    TypeError: max: cannot scan an object: it is not iterable, and the source has no hook for it; use Object.values(source)
    TypeError: max: cannot scan a number: it is not iterable, and the source has no hook for it; pass the array itself, and not ...array
    TypeError: max: a promise is not a value; await it, or use "shortfold/async"
    TypeError: max: "default" and "initial" do not go with items as arguments; pass an array
    TypeError: max: a bare function could mean three things; pass it as { key }, { of } or { compare }
    TypeError: max: unknown option "colour" (the source has no hook for it); max takes of, key, compare, last, default, initial, missing
    TypeError: max: unknown option "reverse"; max takes of, key, compare, last, default, initial, missing
    TypeError: len: unknown option "of"; len takes no options
    TypeError: max: "default" is never used with "initial"; give only one
    TypeError: max: option "key" must be a function, or a property name or index, not a boolean
    TypeError: max: option "compare" must be a function, not "up"
    TypeError: max: option "last" must be a boolean, not 1
    TypeError: sorted: option "reverse" must be a boolean, not 1
    TypeError: max: option "missing" must be "skip" or "throw", not "ignore"
    TypeError: sum: the options must be a plain object, not a number
    TypeError: nlargest: n must be a number, not an array; it comes before the source
    RangeError: nlargest: n must be an integer, not 1.5
    RangeError: sorted: the result would hold more than 100 million items; ask for fewer, with nsmallest or nlargest
    RangeError: clamp: low is above high; swap the bounds
    RangeError: clamp: a bound is NaN or invalid; for one bound alone, use max(value, low) or min(value, high)
    TypeError: explain: unknown reduction "average"; use one of min, max, minmax, argmin, argmax, sum, product, any, all, len, sorted, nsmallest, nlargest, mean, variance, stdev, quantile, median, count, mode"
  `);
});

test("an error in an item also gives its position", () => {
  const cycle = [];
  cycle.push(cycle);
  expect(
    messages(
      () => max([1, 2, 3, "4"]),
      () => max(["1", 2]),
      () => max(["1", [2]]),
      () => max([new Error(), new Uint8Array()]),
      () => max([new Map(), Object.create(null)]),
      () => max([1, undefined]),
      () => max([1, NaN], { missing: "throw" }),
      () => max([new Date(NaN)], { missing: "throw" }),
      () => max([1, 2], { compare: () => true }),
      () => any([1], async () => false),
      () => compare(cycle, [cycle]),
      () => sum(["a"]),
      () => sum([1, [2]]),
      () => sum([{}]),
      () => sum([1, 2n]),
      () => sum([1n, 2]),
      () => product(["a"]),
      () => product([1n, 2]),
    ),
  ).toMatchInlineSnapshot(`
    "TypeError: max: cannot compare a string with a number (item 3); for numbers, use { of: parseNumber }
    TypeError: max: cannot compare a number with a string (item 1); for numbers, use { of: parseNumber }
    TypeError: max: cannot compare an array with a string (item 1); convert them to one kind, with { key }
    TypeError: max: cannot compare a Uint8Array with an Error (item 1); convert them to one kind, with { key }
    TypeError: max: cannot compare an object with a Map (item 1); convert them to one kind, with { key }
    TypeError: max: found a missing value, undefined (item 1); leave it out with { missing: "skip" }
    TypeError: max: found a missing value, NaN (item 1); leave it out with { missing: "skip" }
    TypeError: max: found a missing value, a Date that is invalid (item 0); leave it out with { missing: "skip" }
    TypeError: max: compare returned a boolean (item 1); return a number below, at or above 0
    TypeError: any: a promise is not a value (item 0); await it, or use "shortfold/async"
    RangeError: compare: arrays are nested more than 100 deep, or in a cycle
    TypeError: sum: cannot add a string (item 0); for numbers, use { of: parseNumber }; for text, use join()
    TypeError: sum: cannot add an array to a number (item 1); use flat() to put arrays together
    TypeError: sum: cannot add an object (item 0); choose what to add with { of }, or give it a [protocol.add] hook
    TypeError: sum: cannot add a bigint to a number (item 1); for integers, use { of: BigInt }
    TypeError: sum: cannot add a number to a bigint (item 1); for integers, use { of: BigInt }
    TypeError: product: cannot multiply a string (item 0); for numbers, use { of: parseNumber }
    TypeError: product: cannot multiply a bigint by a number (item 1); for integers, use { of: BigInt }"
  `);
});

test("an error in the protocol says why the hook did not serve", () => {
  expect(
    messages(
      () => max(answering("max", DECLINE)),
      () => max(answering("max", DECLINE, ["key", "last"]), { key: "a", last: true }),
      () => max(answering("max", 1), { last: true }),
      () => max(answering("max", NaN), { missing: "skip" }),
      () => sum(answering("sum", Infinity), { initial: 1 }),
      () => max(answering("max", 1, "key"), { key: "a" }),
      () => max({ [protocol.max]: 1 }),
      () => minmax(answering("minmax", 1)),
      () => any(answering("any", undefined)),
      () => sorted(answering("sorted", undefined)),
      () => len(answering("len", -1)),
      () => len(answering("len", 2 ** 60)),
      () => register({}, {}),
      () => register(class {}, null),
      () => register(class {}, { maximum() {} }),
      () => register(class {}, { max: 1 }),
      () => register(class {}, { accepts: ["key", 1] }),
    ),
  ).toMatchInlineSnapshot(`
    "TypeError: max: cannot scan an object: it is not iterable, and the hook declined; pass an iterable
    TypeError: max: cannot scan an object: it is not iterable, and the hook declined with "key", "last"; pass an iterable
    TypeError: max: cannot scan an object: it is not iterable, and the hook does not accept "last"; pass an iterable
    TypeError: max: cannot scan an object: it is not iterable, and the hook returned NaN, and does not accept "missing"; pass an iterable
    TypeError: sum: cannot scan an object: it is not iterable, and the hook returned a sum that is not finite, and does not accept "initial"; pass an iterable
    TypeError: max: [protocol.accepts] must be an array, not a string
    TypeError: max: [protocol.max] must be a method, not a number
    TypeError: minmax: the hook returned 1; return [min, max] or DECLINE
    TypeError: any: the hook returned undefined; return a boolean or DECLINE
    TypeError: sorted: the hook returned undefined; return an array or DECLINE
    TypeError: len: the hook returned -1; return a whole number, Infinity or DECLINE
    RangeError: len: the length is past 2^53, so no number holds it
    TypeError: register: expected a class, got an object
    TypeError: register: expected an object of hooks, got null
    TypeError: register: unknown hook "maximum"; use min, max, minmax, argmin, argmax, sum, product, any, all, len, sorted, nsmallest, nlargest, mean, variance, stdev, quantile, median, count, mode, compare, add, accepts, items
    TypeError: register: "max" must be a function, not a number
    TypeError: register: "accepts" must be an array of option names"
  `);
});

test("explain gives its reason in words", () => {
  const long = new Float64Array(1024);
  const reasons = [
    explain("max", answering("max", 1)),
    explain("max", [1]),
    explain("max", long),
    explain("max", long, { last: true, key: Math.abs }),
    explain("max", long, { compare }),
    explain("sum", long, Math.abs),
    explain("max", Float64Array.of(1)),
    explain("product", long),
  ].map(({ route, reason }) => `${route}: ${reason}`);
  expect(reasons.join("\n")).toMatchInlineSnapshot(`
    "hook: the source's hook answers
    scan: the source has no hook for it
    vector: the source has no hook for it, and a SIMD kernel reads the typed array
    scan: the source has no hook for it, and no kernel can apply "key"
    scan: the source has no hook for it, and no kernel can apply "compare"
    scan: the source has no hook for it, and no kernel can apply "of"
    scan: the source has no hook for it, and the array is too short for a kernel, or WebAssembly is unavailable
    scan: the source has no hook for it, and product has no kernel"
  `);
});
