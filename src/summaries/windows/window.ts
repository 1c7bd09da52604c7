import { Ring } from "../../containers/ring.js";
import type { Accumulator, Call } from "../../engine/reduction.js";
import { checkCollected } from "../../errors.js";
import { addTo, Parts, UNORDERED } from "../parts.js";

/**
 * One step in a window that moves. It holds the items that its feed has let through, after `of` and
 * with their keys, so that no callback runs twice. An item is known by its serial in these rings.
 */
export abstract class Window extends Parts {
  protected readonly values: Ring<unknown> = new Ring();
  protected readonly keys: Ring<unknown>;
  protected readonly positions: Ring = new Ring();
  /** The serials of the items whose keys are NaN or the like. */
  protected readonly unordered: Ring = new Ring();
  /** The position in the source at which the window starts. */
  protected origin = 0;

  constructor(call: Call) {
    super(call);
    this.keys = call.keepsItems ? new Ring() : this.values;
  }

  /** Drops the items before a position. */
  moveTo(origin: number): void {
    const { values, keys, positions, unordered } = this;
    this.origin = origin;
    while (positions.length > 0 && positions.oldest < origin) {
      this.leave(values.first);
      if (unordered.length > 0 && unordered.oldest === values.first) unordered.shift();
      if (keys !== values) keys.shift();
      values.shift();
      positions.shift();
    }
  }

  protected take(value: unknown, key: unknown, position: number): void {
    const { values, keys } = this;
    const serial = values.end;
    checkCollected(this.call.name, values.length + 1);
    if (key === UNORDERED) this.unordered.push(serial);
    // A ring of numbers stays one.
    if (keys !== values) keys.push(key === UNORDERED ? NaN : key);
    values.push(value);
    this.positions.push(position);
    this.enter(value, key, serial);
  }

  /** Hears of the newest item, whose key may be `UNORDERED`. */
  protected abstract enter(value: unknown, key: unknown, serial: number): void;

  /** Hears that the oldest item is about to leave. */
  protected abstract leave(serial: number): void;
}

/**
 * A window for any step. Its accumulator gives each item back that leaves, or if it cannot, a new one
 * gets the window's items again. So it does for each window of a fold, which may change its value.
 */
export class PlainWindow extends Window {
  private accumulator: Accumulator | undefined = undefined;

  result(): unknown {
    const accumulator = this.accumulator ?? this.startOver();
    if (accumulator.remove) this.accumulator = accumulator;
    return accumulator.result();
  }

  protected enter(value: unknown, key: unknown): void {
    if (this.accumulator) addTo(this.accumulator, value, key, this.call.position);
  }

  protected leave(): void {
    const { values, positions, accumulator } = this;
    // Once it is empty, the next items may be of another kind.
    const isKept = values.length > 1 && accumulator?.remove?.(values.oldest, positions.oldest);
    if (!isKept) this.accumulator = undefined;
  }

  private startOver(): Accumulator {
    const { values, keys, positions, unordered, call } = this;
    const accumulator = this.start();
    let next = unordered.first;
    for (let serial = values.first; serial < values.end; serial++) {
      const isUnordered = next < unordered.end && unordered.at(next) === serial;
      if (isUnordered) next++;
      call.position = positions.at(serial);
      addTo(
        accumulator,
        values.at(serial),
        isUnordered ? UNORDERED : keys.at(serial),
        call.position,
      );
    }
    call.position = -1;
    return accumulator;
  }
}
