import { DECLINE } from "../protocol/symbols.js";
import type { Direction } from "../values/order.js";
import type { Column } from "./column.js";

/** What a hook returns: the answer, `undefined` for "I am empty", or `DECLINE`. */
export type Answer<T> = T | undefined | typeof DECLINE;

/** -1 for the least item and 1 for the greatest. */
export type End = Direction;

type Items<T> = Pick<Column<T>, "get">;

/** Turns the position of an extreme into the answer of `min` or `max`. */
export function itemAt<T>(items: Items<T>, position: Answer<number>): Answer<T> {
  if (typeof position !== "number") return position;
  const item = items.get(position);
  // A hook cannot return an item that is undefined, as that says "I am empty".
  return item === undefined ? DECLINE : item;
}

/** Turns the positions of both extremes into the answer of `minmax`. */
export function pairAt<T>(
  items: Items<T>,
  low: Answer<number>,
  high: Answer<number>,
): Answer<[T, T]> {
  if (typeof low !== "number") return low;
  return typeof high === "number" ? [items.get(low), items.get(high)] : high;
}
