import { Contenders } from "../../containers/contenders.js";
import { orderOf } from "../../engine/call.js";
import type { Accumulator, Call } from "../../engine/reduction.js";
import type { Direction } from "../../values/order.js";
import { addTo, UNORDERED } from "../parts.js";
import { Window } from "./window.js";

/** A window for an extreme or its position. It finds the few items that can win, and the step's rule decides. */
export class ExtremeWindow extends Window {
  private readonly ends: readonly Contenders[];

  constructor(call: Call, directions: readonly Direction[]) {
    super(call);
    this.ends = directions.map(
      (direction) =>
        new Contenders(this.keys, direction, call.last, orderOf(call, direction), call),
    );
  }

  result(): unknown {
    const { unordered, keys } = this;
    const accumulator = this.start();
    for (const { leader } of this.ends) {
      if (leader >= 0) this.offer(accumulator, leader, keys.at(leader));
    }
    if (unordered.length > 0) {
      this.offer(accumulator, unordered.oldest, UNORDERED);
      this.offer(accumulator, unordered.newest, UNORDERED);
    }
    return accumulator.result();
  }

  protected enter(_value: unknown, key: unknown, serial: number): void {
    if (key !== UNORDERED) for (const end of this.ends) end.enter(serial);
  }

  protected leave(serial: number): void {
    for (const end of this.ends) end.leave(serial);
  }

  private offer(accumulator: Accumulator, serial: number, key: unknown): void {
    addTo(accumulator, this.values.at(serial), key, this.positions.at(serial) - this.origin);
  }
}
