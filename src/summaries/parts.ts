import type { Accumulator, Call } from "../engine/reduction.js";
import { INITIAL } from "../errors.js";

/** Stands among an item's keys for one that is NaN or the like. */
export const UNORDERED: unique symbol = /* @__PURE__ */ Symbol("unordered");

/** Gives an accumulator an item as a feed would, and returns as its `add` does. */
export function addTo(
  accumulator: Accumulator,
  value: unknown,
  key: unknown,
  position: number,
): unknown {
  if (key !== UNORDERED) return accumulator.add(value, key, position);
  return accumulator.addUnordered
    ? accumulator.addUnordered(value, position)
    : accumulator.add(value, value, position);
}

/**
 * Stands behind a feed, and shares its items out to a step's own accumulators: one for each group,
 * or for a window. The feed sends `initial` once, and each of those starts with it.
 */
export abstract class Parts implements Accumulator {
  private initial: [value: unknown, key: unknown] | undefined = undefined;

  constructor(protected readonly call: Call) {}

  add(value: unknown, key: unknown, position: number): void {
    if (position === INITIAL) this.initial = [value, key];
    else this.take(value, key, position);
  }

  addUnordered(value: unknown, position: number): void {
    this.add(value, UNORDERED, position);
  }

  abstract result(): unknown;

  /** Takes an item of the source, whose key may be `UNORDERED`. */
  protected abstract take(value: unknown, key: unknown, position: number): void;

  protected start(): Accumulator {
    const { call, initial } = this;
    const accumulator = call.reduction.start(call);
    if (initial) addTo(accumulator, initial[0], initial[1], INITIAL);
    return accumulator;
  }
}
