// What a `SortedList` answers from its rows.
import { checkCollected, type Site } from "../errors.js";
import { isObject } from "../protocol/hooks.js";
import { DECLINE } from "../protocol/symbols.js";
import { type Method, quantilesOf } from "../values/place.js";
import type { Answer, End } from "./answers.js";
import { type Container, isProxied, throughProxy } from "./container.js";
import { amongHeld, entrance } from "./sites.js";
import { isSame, type SortedBlocks } from "./sorted-blocks.js";
import type { Question } from "./types.js";

export type QuantileQuestion = Question & { readonly method?: Method };

const HELD = /* @__PURE__ */ amongHeld("SortedList");

/** The first position of an item, or -1. Only one that is not held is refused for its key. */
export function positionOf<T>(
  list: Container,
  rows: SortedBlocks<T>,
  item: T,
  name: string,
): number {
  let isInDoubt = false;
  const site: Site = {
    name,
    whenIncomparable: () => {
      isInDoubt = true;
      return 0;
    },
  };
  const key = rows.ordering.keyOf(item, site);
  if (rows.ordering.isPlaceless(key, site)) return -1;
  let position = rows.find(item, key, site);
  if (position < 0 && isObject(item) && isProxied(list)) {
    const start = rows.bound(key, false, site);
    const ties = slice(rows, start, rows.bound(key, true, site) - start);
    const [sought, ...held] = throughProxy(list, [item, ...ties]);
    if (held.includes(sought)) position = start + held.indexOf(sought);
  }
  if (position >= 0 || !isInDoubt) return position;
  // A tie for want of an order can lead a search astray.
  position = slice(rows, 0, rows.size).findIndex((held) => isSame(held, item));
  return position >= 0 ? position : rows.find(item, key, entrance(name));
}

/** The position of the first or last of the items at one end. */
export function endOf<T>(rows: SortedBlocks<T>, end: End, question: Question): Answer<number> {
  if (!rows.ordering.answers(question, HELD)) return DECLINE;
  if (rows.size === 0) return undefined;
  if (end < 0) return question.last ? tiesStop(rows, 0) - 1 : 0;
  return question.last ? rows.size - 1 : tiesStart(rows, rows.size - 1);
}

/** The `n` items nearest to one end, from that end inwards. Ties stay oldest first. */
export function rank<T>(
  rows: SortedBlocks<T>,
  name: string,
  end: End,
  n: number,
  question: Question,
): T[] | typeof DECLINE {
  if (!rows.ordering.answers(question, HELD)) return DECLINE;
  const count = Math.min(n, rows.size);
  checkCollected(name, count);
  if (count <= 0) return [];
  if (end < 0) return slice(rows, 0, count);
  // The cut may fall among equal keys, and then it is the oldest of them that get in.
  const cut = rows.size - count;
  const above = tiesStop(rows, cut);
  return descending(rows, above).concat(slice(rows, tiesStart(rows, cut), above - cut));
}

/** A quantile for each `p`. Items that no line can join are left to the scan, which words the error. */
export function quantiles<T>(
  rows: SortedBlocks<T>,
  ps: readonly number[],
  question: QuantileQuestion,
): Answer<unknown[]> {
  const { size, numbers, bigints } = rows;
  const { method = "linear" } = question;
  if (!rows.ordering.answers(question, HELD)) return DECLINE;
  if (size === 0) return undefined;
  if (method !== "linear") return quantilesOf(ps, method, size, (index) => rows.get(index));
  if (numbers !== size && bigints !== size) return DECLINE;
  return quantilesOf(ps, method, size, (index) => (numbers ? +rows.get(index) : rows.get(index)));
}

/** The items from `start` on, greatest first. */
function descending<T>(rows: SortedBlocks<T>, start: number): T[] {
  const items = slice(rows, start, rows.size - start);
  const keys = Array.from(items, rows.reader("keys", start));
  const ranked: T[] = [];
  for (let stop = items.length, run = stop - 1; run >= 0; run--) {
    if (run > 0 && rows.ordering.compare(keys[run - 1], keys[run], HELD) === 0) continue;
    for (let i = run; i < stop; i++) ranked.push(items[i]);
    stop = run;
  }
  return ranked;
}

function slice<T>(rows: SortedBlocks<T>, start: number, length: number): T[] {
  return Array.from({ length }, rows.reader("items", start));
}

/** Where the run of equal keys around a position starts. */
function tiesStart<T>(rows: SortedBlocks<T>, position: number): number {
  return rows.bound(rows.keyAt(position), false, HELD);
}

/** Where that run stops. */
function tiesStop<T>(rows: SortedBlocks<T>, position: number): number {
  return rows.bound(rows.keyAt(position), true, HELD);
}
