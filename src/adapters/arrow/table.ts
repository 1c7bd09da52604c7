import type { HookOptions, Hooks } from "../../protocol/register.js";
import { DECLINE } from "../../protocol/symbols.js";
import type { Column } from "./column.js";
import { columnExtreme, columnPosition } from "./extremes.js";
import { columnSum } from "./sum.js";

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
export const arrowTable: Hooks<Table> = {
  accepts: ["of", "key", "last", "missing"],
  min: (table, options) => extreme("min", table, options),
  max: (table, options) => extreme("max", table, options),
  minmax(table, options) {
    if (options.key === undefined) {
      return onColumn(table, options, (column) => columnExtreme("minmax", column, options));
    }
    const low = extreme("min", table, options);
    return low === undefined || low === DECLINE ? low : [low, extreme("max", table, options)];
  },
  argmin: (table, options) =>
    onColumn(table, options, (column) => columnPosition("min", column, options)),
  argmax: (table, options) =>
    onColumn(table, options, (column) => columnPosition("max", column, options)),
  sum: (table, options) => onColumn(table, options, (column) => columnSum(column, options)),
  len: (table) => table.numRows,
};

function extreme(name: "min" | "max", table: Table, options: HookOptions): unknown {
  return onColumn(table, options, (column) => {
    if (options.key === undefined) return columnExtreme(name, column, options);
    const position = columnPosition(name, column, options);
    return typeof position === "number" ? table.get(position) : position;
  });
}

/** Answers from the one column that a call reads of each row, or declines. */
function onColumn(
  table: Table,
  { of, key }: HookOptions,
  answer: (column: Column) => unknown,
): unknown {
  const name = of ?? key;
  if (typeof name !== "string" || (of !== undefined && key !== undefined)) return DECLINE;
  // A row's own methods hide the columns of their names, and a null row hides all.
  if (name in {} || name === "toArray" || name === "toJSON" || table.nullCount > 0) return DECLINE;
  const column = table.getChild(name);
  return column ? answer(column) : DECLINE;
}
