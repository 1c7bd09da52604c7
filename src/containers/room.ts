/** Spares a short buffer from being replaced at every step. */
const SPARE = 8;

/** The share of a new buffer's values that it has room for again. It makes resizing amortised O(1). */
export const MARGIN = 0.25;

/** The size of a new buffer for `length` values. */
export function roomFor(length: number, margin: number = MARGIN): number {
  return length + Math.floor(length * margin) + SPARE;
}

/** Whether a buffer of `room` cells is too large to keep for `length` values. */
export function isWasteful(room: number, length: number, margin: number = MARGIN): boolean {
  return room > (1 + 2 * margin) * length + 4 * SPARE;
}
