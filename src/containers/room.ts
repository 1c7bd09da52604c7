/** Spares a short buffer from being replaced at every step. */
const SPARE = 8;

/** The size of a new buffer for `length` values. The margin makes resizing amortised O(1). */
export function roomFor(length: number): number {
  return length + Math.floor(length / 4) + SPARE;
}

/** Whether a buffer of `room` cells is too large to keep for `length` values. */
export function isWasteful(room: number, length: number): boolean {
  return room > 1.5 * length + 4 * SPARE;
}
