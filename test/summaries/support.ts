import fc from "fast-check";
import * as shortfold from "shortfold";

const library = { ...shortfold };

/** A step as data: a function's name, and its arguments less the source. */
export type Spec = [name: string, ...args: unknown[]];

export const stepOf = (r, [name, ...args]: Spec) => r[name](...args);

/** What the step's own function returns for some items. */
export function ownResult([name, ...args]: Spec, items) {
  if (name === "fold") return [...items].reduce((value, item) => args[1](value, item), args[0]());
  if (name === "nsmallest" || name === "nlargest") return library[name](args[0], items, args[1]);
  return library[name](items, ...args);
}

/** A result, or the class of the error. */
export function outcome(action: () => unknown) {
  try {
    return { result: action() };
  } catch (error) {
    return { error: error.name };
  }
}

export async function collect(summaries) {
  const all = [];
  for await (const summary of summaries) all.push(summary);
  return all;
}

export async function* slowly(items) {
  yield* items;
}

const ORDINARY = [0, -0, 1, 2, 3, 3, -5, 0.1, 0.2, 1e9 + 0.5, 7e8];
const EXTREME = [1e17, -1e17, 1.7e308, -1.7e308, 1e-300, 5e-324, Infinity, -Infinity];

const among = (...values) => fc.constantFrom(...values);
const listOf = (item) => fc.array(item, { maxLength: 24 });

/** Values of one kind. The rare ones enter a window and leave it again. */
export const valueLists = fc.oneof(
  listOf(fc.double({ min: -100, max: 100, noNaN: true })),
  listOf(among(...ORDINARY)),
  listOf(among(...ORDINARY, ...EXTREME)),
  listOf(among(...ORDINARY, ...ORDINARY, ...EXTREME, NaN)),
  listOf(among(...ORDINARY, NaN, null, undefined, Infinity, true)),
  listOf(among(1n, -4n, 2n ** 70n, 0n, 7n)),
  listOf(among("a", "b", "", "\u{1F600}", "\uFF5E", null)),
  listOf(among(5, 5, 9, 1, NaN).map((time) => new Date(time))),
);

const some = (options) => fc.record(options, { requiredKeys: [], noNullPrototype: true });
const gaps = { missing: among("skip", "skip", "throw"), default: among("none", undefined) };
const flag = fc.boolean();
const descending = (a, b) => shortfold.compare(b, a);

/** Steps on bare values, or with `isRow` on rows that hold each as `v`, beside a small `w`. */
export function specs(isRow: boolean) {
  const read = isRow ? among("v", (row) => row.v) : fc.constant(undefined);
  const terms = read.map((of) => ({ of }));
  const orders = fc.oneof(
    terms,
    read.map((key) => ({ key })),
    fc.constant(isRow ? { key: ["w", { key: "v", reverse: true }] } : {}),
    read.map((key) => ({ key, compare: descending, missing: "skip" })),
  );
  const step = (names, selection, options, ...front) =>
    fc
      .tuple(among(...names), selection, some(options), ...front)
      .map(([name, selected, rest, ...args]) => [name, ...args, { ...rest, ...selected }]);
  const ps = among(0, 0.25, 1 / 3, 1, [0.9, 0.1, 0.5]);
  const sides = orders.chain((order) =>
    among("lower", "higher").map((method) => ({ ...order, method })),
  );
  const placed = { missing: among("skip", "first", "last") };
  return fc.oneof(
    step(["min", "max", "minmax", "argmin", "argmax"], orders, { ...gaps, last: flag }),
    step(["min", "max", "minmax", "sum", "product"], terms, {
      missing: gaps.missing,
      initial: among(2, NaN, Infinity),
    }),
    step(["sum", "mean", "product", "mode", "median"], terms, gaps),
    step(["variance", "stdev"], terms, { ...gaps, population: flag }),
    step(["quantile"], fc.oneof(terms, sides), gaps, ps),
    step(["median"], sides, gaps),
    step(["any", "all", "count"], terms, {}),
    step(["sorted"], orders, { ...placed, reverse: flag }),
    step(["nsmallest", "nlargest"], orders, placed, among(0, 1, 3)),
    fc.constant(["len"]),
    fc.constant(["fold", () => [], (seen, item) => [...seen, item]]),
  );
}

/** Some items, and a plan of up to three steps for them. */
export const scenes = fc.boolean().chain((isRow) =>
  fc.record({
    items: valueLists.map((values) =>
      isRow ? values.map((v, i) => ({ v, w: i % 2, i })) : values,
    ),
    steps: fc.array(specs(isRow), { minLength: 1, maxLength: 3 }),
  }),
);
