import { createCall } from "../../engine/call.js";
import type { Reduction } from "../../engine/reduction.js";
import { scan } from "../../engine/scan.js";
import type { HookOptions, Hooks } from "../../protocol/register.js";
import { DECLINE } from "../../protocol/symbols.js";
import { MAX, MIN } from "../../reductions/extremes/min-max.js";
import { MINMAX } from "../../reductions/extremes/minmax.js";
import { ARGMAX, ARGMIN } from "../../reductions/extremes/positions.js";
import { SORTED } from "../../reductions/ranking/sorted.js";
import { NLARGEST, NSMALLEST } from "../../reductions/ranking/top.js";
import { SUM } from "../../reductions/sum/sum.js";
import type { Column } from "./column.js";
import { exactDecimals } from "./decimals.js";
import { callOn, reduceColumn, statisticsBy } from "./reduce.js";

interface Table {
  readonly numRows: number;
  readonly nullCount: number;
  get(index: number): unknown;
  getChild(name: string): Column | null;
}

/**
 * Hooks for the `Table` of Apache Arrow, whose items are rows. A call whose `of` or `key` names a
 * column costs what `arrowVector` does on that column, and builds only the rows that it returns.
 *
 * @example
 * register(Table, arrowTable);
 * max(tableFromArrays({ delay: Int16Array.of(3, 9) }), { of: "delay" }); // 9
 */
export const arrowTable: Hooks<Table> = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ statisticsBy(reduceNamed),
  {
    accepts: ["of", "key", "last", "missing"],
    min: (table, options) => choose(MIN, ARGMIN, table, options),
    max: (table, options) => choose(MAX, ARGMAX, table, options),
    minmax(table, options) {
      if (options.key === undefined) return reduceNamed(MINMAX, table, options);
      const low = findRow(ARGMIN, "minmax", table, options);
      if (low === undefined || low === DECLINE) return low;
      return [low, findRow(ARGMAX, "minmax", table, options)];
    },
    argmin: (table, options) => reduceNamed(ARGMIN, table, options),
    argmax: (table, options) => reduceNamed(ARGMAX, table, options),
    sum: (table, options) => reduceNamed(SUM, table, options),
    sorted: (table, options) => rank(SORTED, table, options),
    nsmallest: (table, n, options) => rank(NSMALLEST, table, options, n),
    nlargest: (table, n, options) => rank(NLARGEST, table, options, n),
    len: (table) => table.numRows,
  } satisfies Hooks<Table>,
);

function choose(
  extreme: Reduction,
  locate: Reduction,
  table: Table,
  options: HookOptions,
): unknown {
  if (options.key === undefined) return reduceNamed(extreme, table, options);
  return findRow(locate, extreme.name, table, options);
}

/** The row at the position that `locate` gives. Errors bear the caller's `name`. */
function findRow(
  locate: Reduction,
  name: Reduction["name"],
  table: Table,
  options: HookOptions,
): unknown {
  const position = reduceNamed({ ...locate, name }, table, options);
  return typeof position === "number" ? table.get(position) : position;
}

/** The one column that a call reads of each row, if there is one. */
function columnOf(table: Table, { of, key }: HookOptions): Column | null {
  const name = of ?? key;
  if (typeof name !== "string" || (of !== undefined && key !== undefined)) return null;
  // A row's own methods hide the columns of their names, and a null row hides all.
  if (name in {} || name === "toArray" || name === "toJSON" || table.nullCount > 0) return null;
  return table.getChild(name);
}

/** Answers from that column, or declines. */
function reduceNamed(
  reduction: Reduction,
  table: Table,
  options: HookOptions,
  ps?: number[],
): unknown {
  const column = columnOf(table, options);
  if (!column) return DECLINE;
  // A scan of the rows would meet Arrow's own decimals, which are not exact.
  const decimals = exactDecimals(column);
  if (!decimals) return reduceColumn(reduction, column, options, ps);
  return scan(decimals, callOn(reduction, decimals, options, ps));
}

/** A ranking by a column of decimals. Any other is left to the scan. */
function rank(reduction: Reduction, table: Table, options: HookOptions, n?: number): unknown {
  const { key, missing } = options;
  const column = columnOf(table, options);
  const decimals = column && exactDecimals(column);
  if (!decimals) return DECLINE;
  if (key === undefined) return scan(decimals, createCall(reduction, decimals, { missing }, n));
  const entries = Array.from(decimals, (decimal, position) => [position, decimal]);
  const ranked = scan(entries, createCall(reduction, entries, { key: 1, missing }, n));
  return (ranked as [number][]).map(([position]) => table.get(position));
}
