import { plainTimeOf } from "../values/keys.js";
import type { Block } from "./block.js";

/** Stores a key in a block of doubles that has room for `room`. False if it does not belong. */
export function putKey(block: Block, index: number, key: unknown, room: number): boolean {
  const { kind } = block;
  const doubles = block.numbers as Float64Array;
  if (key == null || key !== key) {
    doubles[index] = NaN;
    return block.skipsNaN;
  }
  const own = typeof key === "number" ? "number" : typeof key === "string" ? "text" : "date";
  if (kind !== own && kind !== undefined) return false;
  if (typeof key === "number") doubles[index] = key;
  else {
    const time = own === "date" ? plainTimeOf(key) : 0;
    if (time !== time) return false;
    doubles[index] = time;
    block.keys ??= new Array(room);
    block.keys[index] = key;
  }
  block.kind = own;
  return true;
}
