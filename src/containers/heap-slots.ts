// Where an interval heap keeps what: node i has a low key in slot 2i and a high one in 2i + 1.
import type { End } from "./answers.js";

export function slotOf(node: number, end: End): number {
  return 2 * node + ((end + 1) >> 1);
}

/** Negative for the root's slots. */
export function parentOf(slot: number, end: End): number {
  return slotOf(((slot >> 1) - 1) >> 1, end);
}

/** The low slot that bounds a new one: its partner, or else its parent's. */
export function floorOf(slot: number): number {
  return slot % 2 === 1 ? slot - 1 : parentOf(slot, -1);
}

/** The slot that bounds a leaf's from the other end, in a heap of `size`. Negative for none. */
export function facing(leaf: number, size: number, other: End): number {
  return (leaf ^ 1) < size ? leaf ^ 1 : parentOf(leaf, other);
}
