import type { DataName } from "./data.js";
import type { Row } from "./grid.js";

export function row(data: DataName, ours: string, ...peers: string[]): Row {
  return { data, ours, peers };
}

/** The same call of each library. */
export function each(libraries: string[], call: string): string[] {
  return libraries.map((library) => `${library}.${call}`);
}

export const BY_VALUE = "xs.toSorted((a, b) => a - b)";
export const BY_PRICE = "xs.toSorted((a, b) => a.price - b.price)";

const EXTREMES = ["lodash", "d3", "compat", "statistics"];
const EXTENTS = each(["d3", "statistics"], "extent(xs)");
const SUMS = [...each(["lodash", "d3", "toolkit"], "sum(xs)"), "statistics.sumSimple(xs)"];

function sumsOf(selector: string): string[] {
  return [...each(["lodash", "toolkit"], `sumBy(xs, ${selector})`), `d3.sum(xs, ${selector})`];
}

function extremesBy(end: "min" | "max", key: string): string[] {
  const ofD3 = `d3.${end === "min" ? "least" : "greatest"}(xs, ${key})`;
  return [...each(["lodash", "toolkit"], `${end}By(xs, ${key})`), ofD3];
}

function sortsBy(name: string): string[] {
  return [`lodash.sortBy(xs, "${name}")`, `toolkit.sortBy(xs, ["${name}"])`];
}

/** What an ordinary program asks. The process of every grid makes these calls first. */
export const EVERYDAY_CALLS: Row[] = [
  row("doubles", "max(xs)", ...each(EXTREMES, "max(xs)")),
  row("preallocated doubles", "min(xs)", ...each(EXTREMES, "min(xs)")),
  row("integers", "min(xs)", ...each(EXTREMES, "min(xs)")),
  row("words", "max(xs)", ...each(EXTREMES, "max(xs)")),
  row("doubles", "minmax(xs)", ...EXTENTS),
  row("dates", "minmax(xs)", ...EXTENTS),
  row("doubles", "argmax(xs)", "d3.maxIndex(xs)"),
  row("doubles", "sum(xs)", ...SUMS),
  row("a Map's doubles", "sum(xs)", ...SUMS),
  row("integers", "sum(xs)", ...SUMS),
  row("sales", "sum(xs, (x) => x.price * x.units)", ...sumsOf("(x) => x.price * x.units")),
  row("users", 'sum(xs, { of: "age" })', ...sumsOf("(x) => x.age")),
  row("sales", "max(xs, { key: (x) => x.price })", ...extremesBy("max", "(x) => x.price")),
  row("users", 'min(xs, { key: "age" })', ...extremesBy("min", "(x) => x.age")),
  row("visits", 'max(xs, { key: "time" })', ...extremesBy("max", "(x) => x.time.getTime()")),
  row("places", 'minmax(xs, { of: "lat", missing: "skip" })', "d3.extent(xs, (x) => x.lat)"),
  row("sales", "all(xs, (x) => x.paid)", ...each(["lodash", "d3"], "every(xs, (x) => x.paid)")),
  row("places", 'nlargest(3, xs, { key: "lon" })', "heap.nlargest((a, b) => a.lon - b.lon, 3, xs)"),
  row("doubles", "sorted(xs)", BY_VALUE, "d3.sort(xs)"),
  row("sales", 'sorted(xs, { key: "price" })', BY_PRICE, ...sortsBy("price")),
  row(
    "users",
    'sorted(xs, { key: "name" })',
    "xs.toSorted((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0))",
    ...sortsBy("name"),
  ),
];
