// A chooser's order, in SQL.
import { sql } from "kysely";
import { isPlacing, type Missing, type Placing } from "../values/missing.js";
import type { Direction } from "../values/order.js";
import type { Kind, Known, Sql } from "./column.js";

/** The first `count` rows in the order of some keys. */
export interface Choice<K extends Kind = Kind> {
  readonly keys: readonly { readonly column: Known<K>; readonly direction: Direction }[];
  readonly count: number;
  readonly missing: Missing | Placing | undefined;
  /** Where a missing key goes that is not an error. */
  readonly place: Placing;
}

/** An expression that is equal just where the values are the same to us, NaN aside. */
export function sameness({ kind }: Known, v: Sql): Sql {
  return (kind.rounded ?? kind.order)(v);
}

/** Makes NULL of NaN, since missing keys of every kind tie. */
export function gapAsNull({ kind }: Known, v: Sql): Sql {
  return kind.hasNaN ? sql`nullif(${v}, 'NaN')` : v;
}

/** The condition that a column's value is not missing. An index serves it. */
export function isOrdered({ kind, cell }: Known): Sql {
  return kind.hasNaN ? sql`${cell} < 'NaN'` : sql`${cell} is not null`;
}

/** What to sort by for a key of a choice. Only a tie that a later key breaks must be just ours. */
export function sortKey({ keys }: Choice, index: number): Sql {
  const { column } = keys[index];
  return index < keys.length - 1 ? sameness(column, column.cell) : column.kind.order(column.cell);
}

export function way(direction: Direction): Sql {
  return sql.raw(direction < 0 ? "asc" : "desc");
}

/** The terms of an ORDER BY, one for each key. Each places its gaps only if it may meet some. */
export function sortTerms(choice: Choice): Sql[] {
  const { keys, missing, place } = choice;
  return keys.map(({ column, direction }, index) => {
    const term = sql`${gapAsNull(column, sortKey(choice, index))} ${way(direction)}`;
    const meetsGaps = column.kind.hasNaN || missing === "skip" || isPlacing(missing);
    return meetsGaps ? sql`${term} nulls ${sql.raw(place)}` : term;
  });
}

/** The whole order of a choice, with the rows that it skips behind all the others. */
export function wholeOrder(choice: Choice): Sql {
  const { keys, missing } = choice;
  const terms = sql.join(sortTerms(choice));
  if (missing !== "skip" || keys.length === 1) return terms;
  const tests = keys.map(({ column }) => isOrdered(column));
  return sql`case when ${sql.join(tests, sql` and `)} then 0 else 1 end, ${terms}`;
}
