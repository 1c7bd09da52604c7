// A reduction as a callback, as in `grid.map(max)`. The compiler picks no overload for a callback.
// It infers from the last one, with `unknown` for a free type parameter, and then checks that some
// overload fits, with `any` for each. So the result cannot follow the rows, and is that of numbers.
// An overload tells these uses from a call by a type parameter `Use`, which a call leaves `never`.

import type { Result } from "./modes.js";

/** The call that `map` makes. The reduction takes just the row. */
export type RowCall<Row, R, Async> = (
  source: Row,
  index: number,
  rows: readonly unknown[],
) => Result<R, Async>;

/** The result of a last overload: `R`, but a callback is inferred to give `OfNumbers`. */
export type LastResult<Use, R, OfNumbers> = [keyof Use] extends [never] ? OfNumbers : R;

/** A third or later item. In a callback it is no array, or rows of any kind would pass for items. */
export type LaterItem<Use, T> = [Use] extends [never]
  ? T
  : string | number | bigint | boolean | (object & { readonly flatMap?: undefined });
