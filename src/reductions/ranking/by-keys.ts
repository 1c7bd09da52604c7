import type { Call } from "../../engine/reduction.js";
import { GAP } from "../../values/key-list.js";
import { type KeyKind, kindOfKey, plainTimeOf } from "../../values/keys.js";
import { rank, type Sign } from "./rank.js";

/** With fewer rows, to compare them costs less than a sort for each key. */
const FEW_ROWS = 24;

/**
 * The indices of rows in order, where each holds the values of a list of keys. The sort is stable,
 * so it runs once for each key, from the last to the first. Undefined unless the values of each key
 * are all numbers, all text or all dates, in the natural order.
 */
export function rankByKeys(
  rows: readonly (readonly unknown[])[],
  { keys, missing }: Call,
  sign: Sign,
): Int32Array | undefined {
  if (!keys || rows.length < FEW_ROWS || keys.some(({ compare }) => compare)) return undefined;
  const { length } = rows;
  const numbers = new Float64Array(length);
  let indices = new Int32Array(length);
  for (let i = 0; i < length; i++) indices[i] = i;
  for (let place = keys.length - 1; place >= 0; place--) {
    const column = columnOf(rows, place);
    if (!column) return undefined;
    for (let i = 0; i < length; i++) numbers[i] = column.numbers[indices[i]];
    const { texts: unsorted } = column;
    const texts = unsorted?.map((_, i) => unsorted[indices[i]]);
    const { room, count } = rank(numbers, texts, length, (sign * keys[place].sign) as Sign, true);
    const next = new Int32Array(length);
    const start = missing === "first" ? length - count : 0;
    for (let i = 0; i < count; i++) next[start + i] = indices[room.order[i]];
    for (let i = 0, at = missing === "first" ? 0 : count; count < length && i < length; i++) {
      if (Number.isNaN(numbers[i])) next[at++] = indices[i];
    }
    indices = next;
  }
  return indices;
}

/** The values of one key, as `rank` takes them: a gap is NaN. */
function columnOf(
  rows: readonly (readonly unknown[])[],
  place: number,
): { numbers: Float64Array; texts: string[] | undefined } | undefined {
  const numbers = new Float64Array(rows.length);
  let texts: string[] | undefined;
  let kind: KeyKind | undefined;
  for (let i = 0; i < rows.length; i++) {
    const key = rows[i][place];
    if (typeof key === "symbol" && key === GAP) {
      numbers[i] = NaN;
      continue;
    }
    const own = kindOfKey(key);
    kind ??= own;
    if (own !== kind || own === "other" || own === "bigint") return undefined;
    if (typeof key === "string") {
      texts ??= new Array<string>(rows.length).fill("");
      texts[i] = key;
    } else numbers[i] = typeof key === "number" ? key : plainTimeOf(key);
  }
  return { numbers, texts };
}
