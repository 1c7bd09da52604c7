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
): number[] | undefined {
  if (!keys || rows.length < FEW_ROWS || keys.some(({ compare }) => compare)) return undefined;
  const { length } = rows;
  const numbers = new Float64Array(length);
  let indices = rows.map((_, index) => index);
  for (let place = keys.length - 1; place >= 0; place--) {
    const gaps: number[] = [];
    let texts: string[] | undefined;
    let kind: KeyKind | undefined;
    for (let i = 0; i < length; i++) {
      const key = rows[indices[i]][place];
      if (key === GAP) {
        numbers[i] = NaN;
        gaps.push(indices[i]);
        continue;
      }
      const own = kindOfKey(key);
      kind ??= own;
      if (own !== kind || own === "other" || own === "bigint") return undefined;
      numbers[i] = own === "number" ? (key as number) : own === "date" ? plainTimeOf(key) : 0;
      if (own !== "text") continue;
      texts ??= new Array(length);
      texts[i] = key as string;
    }
    const { room, count } = rank(numbers, texts, length, (sign * keys[place].sign) as Sign, true);
    const ranked = new Array<number>(count);
    for (let i = 0; i < count; i++) ranked[i] = indices[room.order[i]];
    indices = missing === "first" ? gaps.concat(ranked) : ranked.concat(gaps);
  }
  return indices;
}
