import { read } from "./read.js";
import { BOXED, type Storage, UNBOXED } from "./storage.js";

/** So many integers in front make it likely that an unboxed array is stored as integers. */
const SAMPLE = 3;

/** A loop over an array of numbers, with three copies. Each sees one storage, and so stays fast. */
export class NumberLoops<Loop> {
  /**
   * A loop that has met a hole among doubles boxes every number from then on, and is five times
   * slower. To look for holes first costs a third more, so that begins once one has spoilt a copy.
   */
  private hasMetHole = false;

  constructor(
    private readonly forBoxed: Loop,
    private readonly copies: readonly Loop[],
  ) {}

  /** The loop that may read an array, if any. */
  for(array: readonly unknown[], storage: Storage): Loop | undefined {
    if (storage !== UNBOXED || array.length >= 2 ** 31) {
      return storage === BOXED && array.length < 2 ** 31 ? this.forBoxed : undefined;
    }
    const [forIntegers, forDoubles, forDoublesWithoutHoles] = this.copies;
    for (let i = 0; i < SAMPLE; i++) {
      if (Number.isInteger(read(array, i))) continue;
      if (!this.hasMetHole) return forDoubles;
      return array.includes(undefined) ? undefined : forDoublesWithoutHoles;
    }
    return forIntegers;
  }

  /** Is told that a loop has read an item that is no number. */
  spoil(loop: Loop): void {
    this.hasMetHole ||= loop === this.copies[1];
  }
}
