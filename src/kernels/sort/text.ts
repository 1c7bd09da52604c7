// A stable sort of strings by code point. The next few units of each are packed into a number, the
// numbers are sorted, and the strings that tie go on with the units after those.
import { compareStrings } from "../../values/strings.js";
import { sortNumbers } from "./numbers.js";
import type { Room } from "./room.js";

/** Insertion sorts up to this many strings faster than packing them would. */
export const FEW_TEXTS = 6;

/** How many units fit in a double, and the base in which. A digit is a unit plus 1, or 0 for none. */
const PACKINGS = [
  { units: 7, base: 129 },
  // From U+D800 on, units do not rank as code points do.
  { units: 3, base: 0xd801 },
] as const;

/** Sorts a room's order from `start` to `end` by these strings. A `sign` of -1 reverses it. */
export function sortTexts(
  room: Room,
  texts: readonly string[],
  start: number,
  end: number,
  sign: number,
): void {
  if (end - start <= FEW_TEXTS) {
    insert(room.order, texts, start, end, sign);
    return;
  }
  const tied = [start, end, 0];
  while (tied.length > 0) {
    const offset = tied.pop() as number;
    const to = tied.pop() as number;
    sortTied(room, texts, tied.pop() as number, to, offset, sign, tied);
  }
}

/** Sorts strings that agree before `known`, and adds the start, end and offset of each tie left. */
function sortTied(
  room: Room,
  texts: readonly string[],
  start: number,
  end: number,
  known: number,
  sign: number,
  tied: number[],
): void {
  const { keys, order } = room;
  const offset = sharedLength(order, texts, start, end, known);
  if (offset === undefined) return;
  const packing = PACKINGS.find(({ units, base }) =>
    pack(room, texts, start, end, offset, units, base, sign),
  );
  if (!packing) {
    order.subarray(start, end).sort((a, b) => compareStrings(texts[a], texts[b]) * sign || a - b);
    return;
  }
  sortNumbers(room, start, end, true);
  for (let from = start, to = start + 1; from < end; from = to++) {
    while (to < end && keys[to] === keys[from]) to++;
    if (to - from > FEW_TEXTS) tied.push(from, to, offset + packing.units);
    else if (to - from > 1) insert(order, texts, from, to, sign);
  }
}

/** How many units all the strings of a range begin with. Undefined if the strings are equal. */
function sharedLength(
  order: Int32Array,
  texts: readonly string[],
  start: number,
  end: number,
  known: number,
): number | undefined {
  const first = texts[order[start]];
  let prefix = first;
  let allEqual = true;
  // From the back, since strings that are nearly in order differ most there.
  for (let i = end - 1; i > start && (allEqual || prefix.length > known); i--) {
    const text = texts[order[i]];
    if (allEqual && text === first) continue;
    allEqual = false;
    if (text.indexOf(prefix) === 0) continue;
    let length = known;
    while (length < prefix.length && text.charCodeAt(length) === prefix.charCodeAt(length))
      length++;
    prefix = first.slice(0, length);
  }
  return allEqual ? undefined : prefix.length;
}

/** Makes the keys of a range, unless a unit is too great for the base. */
function pack(
  { keys, order }: Room,
  texts: readonly string[],
  start: number,
  end: number,
  offset: number,
  units: number,
  base: number,
  sign: number,
): boolean {
  for (let i = start; i < end; i++) {
    const text = texts[order[i]];
    const { length } = text;
    let key = 0;
    for (let at = offset; at < offset + units; at++) {
      const digit = at < length ? text.charCodeAt(at) + 1 : 0;
      if (digit >= base) return false;
      key = key * base + digit;
    }
    keys[i] = key * sign;
  }
  return true;
}

function insert(
  order: Int32Array,
  texts: readonly string[],
  start: number,
  end: number,
  sign: number,
): void {
  for (let i = start + 1; i < end; i++) {
    const index = order[i];
    let hole = i;
    while (hole > start && compareStrings(texts[order[hole - 1]], texts[index]) === sign) {
      order[hole] = order[--hole];
    }
    order[hole] = index;
  }
}
