import { BY_PRICE, BY_VALUE, EVERYDAY_CALLS, row } from "../grids/calls.js";
import type { DataName } from "../grids/data.js";
import type { Grid, Row } from "../grids/grid.js";
import { SAME_COST } from "../targets.js";

/** Our call with one more option, against the call without it. */
function withOption(data: DataName, plain: string, option: string, expected?: string): Row {
  const ours = plain.endsWith(" })")
    ? `${plain.slice(0, -3)}, ${option} })`
    : `${plain.slice(0, -1)}, { ${option} })`;
  return { data, ours, peers: [plain], expected };
}

const SKIP = 'missing: "skip"';

export const cases: Grid[] = [
  {
    name: "calls",
    against: "the best library",
    headline: true,
    sizes: [5, 50, 1000, 50_000],
    rows: EVERYDAY_CALLS,
    targets: { mean: 1.3, worst: 0.3 },
  },
  {
    name: "options",
    against: "our call without the last option",
    sizes: [50, 1000, 50_000],
    rows: [
      withOption("doubles", "max(xs)", "default: 0"),
      withOption("doubles", "max(xs)", SKIP),
      withOption("doubles", "sum(xs)", SKIP),
      withOption("doubles", "argmax(xs)", "last: true", "xs.lastIndexOf(d3.max(xs))"),
      withOption("users", 'sum(xs, { of: "age" })', SKIP),
      withOption("sales", "max(xs, { key: (x) => x.price })", "default: null"),
      withOption("users", 'min(xs, { key: "age" })', SKIP),
      withOption(
        "users",
        'min(xs, { key: "age" })',
        "last: true",
        'lodash.minBy(xs.toReversed(), "age")',
      ),
      withOption("doubles", "sorted(xs)", "reverse: true", "xs.toSorted((a, b) => b - a)"),
      withOption(
        "sales",
        'sorted(xs, { key: "price" })',
        "reverse: true",
        "xs.toSorted((a, b) => b.price - a.price)",
      ),
    ],
    targets: { worst: SAME_COST },
  },
  {
    name: "two keys in two directions",
    against: "lodash's orderBy",
    sizes: [50_000],
    rows: [
      row(
        "users",
        'sorted(xs, { key: [{ key: "age", reverse: true }, "name"] })',
        'lodash.orderBy(xs, ["age", "name"], ["desc", "asc"])',
      ),
      row(
        "sales",
        'sorted(xs, { key: ["units", { key: "price", reverse: true }] })',
        'lodash.orderBy(xs, ["units", "price"], ["asc", "desc"])',
      ),
    ],
    targets: { worst: 2 },
  },
  {
    name: "cells of text",
    against: "a loop with Number",
    sizes: [1000, 50_000],
    rows: [
      row(
        "cells",
        "sum(xs, { of: parseNumber })",
        "((cells) => { let total = 0; for (let i = 0; i < cells.length; i++) total += Number(cells[i]); return total; })(xs)",
      ),
    ],
    targets: { worst: 0.5 },
  },
  {
    name: "sorts of uneven data",
    against: "toSorted with a comparator",
    sizes: [200, 2000, 50_000],
    rows: [
      row("skewed doubles", "sorted(xs)", BY_VALUE),
      row("ascending doubles", "sorted(xs)", BY_VALUE),
      row("ascending sales", 'sorted(xs, { key: "price" })', BY_PRICE),
      row("three values", "sorted(xs)", BY_VALUE),
      row(
        "URLs of one folder",
        "sorted(xs)",
        "xs.toSorted((a, b) => (a < b ? -1 : a > b ? 1 : 0))",
      ),
    ],
    targets: { worst: 1 },
  },
];
